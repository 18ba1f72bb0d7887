package io.flextwin.core.protection.design;

import io.flextwin.core.protection.DesignProblem;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many lightpaths start and end at each node, against the virtual degree. */
final class Degrees {
    private final int limit;
    private final int[] starting;
    private final int[] ending;

    Degrees(DesignProblem problem, Collection<Trunk> lit) {
        this.limit = problem.virtualDegree();
        this.starting = new int[problem.spec().topology().nodes().size()];
        this.ending = new int[starting.length];
        lit.forEach(this::add);
    }

    void add(Trunk trunk) {
        starting[trunk.from()]++;
        ending[trunk.to()]++;
    }

    boolean hasRoomFor(Trunk trunk) {
        return starting[trunk.from()] < limit && ending[trunk.to()] < limit;
    }

    /** Whether the trunk is one of too many that start, or that end, at the node. */
    boolean crowds(Trunk trunk, int node) {
        return (trunk.from() == node && starting[node] > limit) || (trunk.to() == node && ending[node] > limit);
    }

    /** The node that is furthest above the limit. */
    Optional<Integer> mostCrowded() {
        return IntStream.range(0, starting.length)
                .filter(node -> degree(node) > limit)
                .boxed()
                .max(Comparator.comparingInt(this::degree));
    }

    private int degree(int node) {
        return Math.max(starting[node], ending[node]);
    }
}
