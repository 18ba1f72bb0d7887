package io.flextwin.core.defrag.parallel;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.plugin.PluginContext;
import java.util.List;
import java.util.Map;

/**
 * {@code lagrangian}: LR-pro-Par-DF of Zhang, You and Zhu (2016). It brings connections down by as many slots in all as
 * one step allows, and proves how near to the optimum it came.
 *
 * <p>Each component has its own {@link Subgradient} search. They advance together until the gap of their summed bounds
 * is under the target. An iteration takes O(A (log A + hops width)) for A channels.
 */
public final class Lagrangian implements Planner {
    public static final int DEFAULT_ITERATIONS = 500;
    public static final double DEFAULT_GAP = 0.05;

    private final int mostIterations;
    private final double targetGap;

    public Lagrangian(int mostIterations, double targetGap) {
        this.mostIterations = mostIterations;
        this.targetGap = targetGap;
    }

    /** A solution for each component, in their order. */
    public record Result(List<Solution> parts, int iterations) {}

    @Override
    public Proposal plan(Snapshot snapshot) {
        Result result = solve(ConflictGraph.componentsOf(snapshot));
        Solution whole = Solution.union(result.parts());
        return new Proposal(
                Channel.steps(whole.channels()),
                Map.of(
                        "lowerBound", (double) whole.weight(),
                        "upperBound", (double) whole.upperBound(),
                        "gap", whole.gap(),
                        "iterations", (double) result.iterations()));
    }

    public Result solve(List<Component> components) {
        List<Subgradient> searches = components.stream().map(Subgradient::new).toList();
        int iterations = searches.isEmpty() ? 0 : 1;
        for (; iterations < mostIterations && !isCloseEnough(searches); iterations++) {
            searches.forEach(Subgradient::iterate);
        }
        List<Solution> parts = searches.stream()
                .map(search -> new Solution(search.best().channels(), search.upperBound()))
                .toList();
        return new Result(parts, iterations);
    }

    private boolean isCloseEnough(List<Subgradient> searches) {
        long lower = searches.stream().mapToLong(Subgradient::lowerBound).sum();
        long upper = searches.stream().mapToLong(Subgradient::upperBound).sum();
        return lower == upper || Solution.gap(lower, upper) < targetGap;
    }

    public static final class Provider implements Planner.Provider {
        @Override
        public String name() {
            return "lagrangian";
        }

        @Override
        public Planner create(PluginContext context) {
            Parameters parameters = context.parameters();
            return new Lagrangian(
                    parameters.count("iterations", DEFAULT_ITERATIONS, 1, 10_000),
                    parameters.share("gap", DEFAULT_GAP));
        }
    }
}
