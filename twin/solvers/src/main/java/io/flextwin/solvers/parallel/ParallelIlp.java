package io.flextwin.solvers.parallel;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.defrag.parallel.Channel;
import io.flextwin.core.defrag.parallel.Component;
import io.flextwin.core.defrag.parallel.ConflictGraph;
import io.flextwin.core.defrag.parallel.Lagrangian;
import io.flextwin.core.defrag.parallel.Solution;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.solvers.CpSatRun;
import io.flextwin.solvers.Quality;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * {@code parallel-ilp}: the exact pro-Par-DF of Zhang, You and Zhu (2016), section VI-A. The problem is APX-hard.
 *
 * <p>{@link Lagrangian} goes first, and CP-SAT starts from its solution on each component where its bounds did not
 * meet. The components share the time limit: smallest first, each with an equal part of what is left.
 */
public final class ParallelIlp implements Planner {
    private final Lagrangian heuristic;
    private final CpSatRun run;

    ParallelIlp(Lagrangian heuristic, CpSatRun run) {
        this.heuristic = heuristic;
        this.run = run;
    }

    @Override
    public Proposal plan(Snapshot snapshot) {
        List<Component> components = ConflictGraph.componentsOf(snapshot).stream()
                .sorted(Comparator.comparingInt(
                        component -> component.channels().size()))
                .toList();
        List<Solution> parts = new ArrayList<>(heuristic.solve(components).parts());
        long open = parts.stream().filter(part -> !part.isOptimal()).count();
        double secondsLeft = run.seconds();
        for (int index = 0; index < parts.size() && secondsLeft > 0; index++) {
            if (!parts.get(index).isOptimal()) {
                CpSatRun share = run.limitedTo(secondsLeft / (double) open--);
                ChannelModel.Outcome outcome = ChannelModel.improve(components.get(index), parts.get(index), share);
                parts.set(index, outcome.solution());
                secondsLeft -= outcome.seconds();
            }
        }
        Solution whole = Solution.union(parts);
        return new Proposal(
                Channel.steps(whole.channels()),
                new Quality((double) whole.weight(), (double) whole.upperBound()).figures());
    }

    public static final class Provider implements Planner.Provider {
        @Override
        public String name() {
            return "parallel-ilp";
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public Planner create(PluginContext context) {
            return new ParallelIlp(new Lagrangian(Lagrangian.DEFAULT_ITERATIONS, 0), CpSatRun.of(context));
        }
    }
}
