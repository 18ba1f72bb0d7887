package io.flextwin.solvers.migration;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.solvers.CpSatRun;

/**
 * The four migration-integrated defragmentation models: MI-MWD of Ghallaj et al., and the DMI-, OMI- and DOMI-MWD that
 * were derived from it. Each retunes lightpaths on their routes to minimize a {@link Goal} plus 0.01 times a {@link
 * Penalty}.
 *
 * <p>The problem is NP-hard. {@link Annealing} gives a solution, which CP-SAT improves or proves within the time limit.
 */
public final class MigrationPlanner implements Planner {
    private static final double ANNEAL_UNTIL = 0.55;
    private static final double ANNEAL_LARGE_UNTIL = 0.75;
    private static final double RETARGET_UNTIL = 0.88;
    private static final double CALM_UNTIL = 0.95;

    private final Goal goal;
    private final Penalty penalty;
    private final CpSatRun run;

    private MigrationPlanner(Goal goal, Penalty penalty, PluginContext context) {
        this.goal = goal;
        this.penalty = penalty;
        this.run = CpSatRun.of(context);
    }

    @Override
    public Proposal plan(Snapshot snapshot) {
        Budget budget = new Budget(run);
        Lightpaths paths = new Lightpaths(snapshot);
        Search search = new Search(paths, goal, penalty, budget);
        Annealing annealing = new Annealing(paths, goal, penalty, budget);
        search.offer(annealing.solution(search.fitsTheSolver() ? ANNEAL_UNTIL : ANNEAL_LARGE_UNTIL));
        search.retarget(false, RETARGET_UNTIL);
        if (!search.isOptimal()) {
            // A solver that is cut short has seen to the heavy part of the objective only.
            search.offer(annealing.calm(search.targets(), CALM_UNTIL));
        }
        // The heuristic's periods are the least for its targets already, but its count is only greedy.
        if (penalty == Penalty.COUNT) {
            search.reorder(false, 1);
        }
        return search.proposal();
    }

    private abstract static class Model implements Planner.Provider {
        private final String name;
        private final Goal goal;
        private final Penalty penalty;

        Model(String name, Goal goal, Penalty penalty) {
            this.name = name;
            this.goal = goal;
            this.penalty = penalty;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public Planner create(PluginContext context) {
            return new MigrationPlanner(goal, penalty, context);
        }
    }

    public static final class Mi extends Model {
        public Mi() {
            super("mi-mwd", Goal.MARKS, Penalty.COUNT);
        }
    }

    public static final class Dmi extends Model {
        public Dmi() {
            super("dmi-mwd", Goal.MARKS, Penalty.PERIODS);
        }
    }

    public static final class Omi extends Model {
        public Omi() {
            super("omi-mwd", Goal.HOLES, Penalty.COUNT);
        }
    }

    public static final class Domi extends Model {
        public Domi() {
            super("domi-mwd", Goal.HOLES, Penalty.PERIODS);
        }
    }
}
