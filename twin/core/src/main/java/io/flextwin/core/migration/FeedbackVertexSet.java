package io.flextwin.core.migration;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A small set of vertices that meets every cycle.
 *
 * <p>Contractions that keep the optimum come first: a vertex with a loop is taken, and one with at most one edge in or
 * out is bypassed. Each strongly connected component that remains is solved exactly by branching if it has at most
 * {@value #EXACT_LIMIT} vertices. A larger one loses its busiest vertex and is contracted again, and at the end such
 * picks are put back where they proved needless. The problem is NP-hard; this takes O(n^3) and a bounded search.
 */
final class FeedbackVertexSet {
    static final int EXACT_LIMIT = 24;

    private FeedbackVertexSet() {}

    static BitSet of(DependencyGraph graph) {
        BitSet chosen = new BitSet();
        collect(graph.copy(), chosen);
        BitSet rest = graph.vertices();
        rest.andNot(chosen);
        for (int vertex = chosen.nextSetBit(0); vertex >= 0; vertex = chosen.nextSetBit(vertex + 1)) {
            if (!graph.hasCycleThrough(vertex, rest)) {
                chosen.clear(vertex);
                rest.set(vertex);
            }
        }
        return chosen;
    }

    private static void collect(DependencyGraph graph, BitSet chosen) {
        chosen.or(contract(graph));
        BitSet left = graph.vertices();
        while (!left.isEmpty()) {
            BitSet members = graph.componentOf(left.nextSetBit(0));
            left.andNot(members);
            DependencyGraph component = graph.restrictedTo(members);
            chosen.or(contract(component));
            if (component.size() <= EXACT_LIMIT) {
                chosen.or(Objects.requireNonNull(smallest(component, EXACT_LIMIT)));
            } else {
                int busiest = busiest(component);
                chosen.set(busiest);
                component.remove(busiest);
                collect(component, chosen);
            }
        }
    }

    /** A minimum set, or null if it has more than {@code most} vertices. The graph is used up. */
    private static @Nullable BitSet smallest(DependencyGraph graph, int most) {
        BitSet forced = contract(graph);
        int budget = most - forced.cardinality();
        if (graph.size() == 0 || budget <= 0) {
            return graph.size() == 0 && budget >= 0 ? forced : null;
        }
        int vertex = busiest(graph);
        DependencyGraph without = graph.copy();
        without.remove(vertex);
        BitSet best = smallest(without, budget - 1);
        if (best != null) {
            best.set(vertex);
            budget = best.cardinality() - 1;
        }
        graph.bypass(vertex);
        BitSet better = smallest(graph, budget);
        best = better == null ? best : better;
        if (best != null) {
            best.or(forced);
        }
        return best;
    }

    /** Contracts the graph as far as it goes, and returns the vertices that had to be taken. */
    private static BitSet contract(DependencyGraph graph) {
        BitSet taken = new BitSet();
        for (int before = -1; before != graph.size(); ) {
            before = graph.size();
            BitSet vertices = graph.vertices();
            for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
                if (graph.hasLoopAt(vertex)) {
                    taken.set(vertex);
                    graph.remove(vertex);
                } else if (graph.inDegree(vertex) <= 1 || graph.outDegree(vertex) <= 1) {
                    graph.bypass(vertex);
                }
            }
        }
        return taken;
    }

    private static int busiest(DependencyGraph graph) {
        int busiest = -1;
        int most = -1;
        BitSet vertices = graph.vertices();
        for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
            int paths = graph.inDegree(vertex) * graph.outDegree(vertex);
            if (paths > most) {
                most = paths;
                busiest = vertex;
            }
        }
        return busiest;
    }
}
