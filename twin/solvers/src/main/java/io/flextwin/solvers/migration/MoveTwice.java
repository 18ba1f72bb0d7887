package io.flextwin.solvers.migration;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.solvers.CpSatRun;

/**
 * DOMI-MWD with the restriction lifted that its paper leaves as future work: a lightpath may park on any slots of its
 * route that are free at the time, and move on from there, instead of going dark.
 *
 * <p>The problem is NP-hard. It first seeks DOMI's targets, then parks greedily, then lets CP-SAT choose the parks and
 * the order, and with any time that is left the targets as well.
 */
public final class MoveTwice implements Planner {
    private static final double ANNEAL_UNTIL = 0.55;
    private static final double TARGETS_UNTIL = 0.75;
    private static final double CALM_UNTIL = 0.83;

    private final CpSatRun run;

    private MoveTwice(PluginContext context) {
        run = CpSatRun.of(context);
    }

    @Override
    public Proposal plan(Snapshot snapshot) {
        Budget budget = new Budget(run);
        Lightpaths paths = new Lightpaths(snapshot);
        Search search = new Search(paths, Goal.HOLES, Penalty.PERIODS, budget);
        Annealing annealing = new Annealing(paths, Goal.HOLES, Penalty.PERIODS, budget);
        search.offer(annealing.solution(search.fitsTheSolver() ? ANNEAL_UNTIL : TARGETS_UNTIL));
        search.retarget(false, TARGETS_UNTIL);

        search.allowParking();
        if (!search.isOptimal()) {
            search.offer(annealing.calmWithParks(search.targets(), CALM_UNTIL));
        }
        search.reorder(true, 1);
        search.retarget(true, 1);
        return search.proposal();
    }

    public static final class Provider implements Planner.Provider {
        @Override
        public String name() {
            return "twice-mwd";
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public Planner create(PluginContext context) {
            return new MoveTwice(context);
        }
    }
}
