package io.flextwin.core.migration;

import java.util.BitSet;
import java.util.List;

/** A directed graph on the vertices 0 to n - 1, in bit sets, that is cheap to copy and to contract. */
final class DependencyGraph {
    private final BitSet vertices;
    private final BitSet[] successors;
    private final BitSet[] predecessors;

    DependencyGraph(int size) {
        vertices = new BitSet(size);
        vertices.set(0, size);
        successors = new BitSet[size];
        predecessors = new BitSet[size];
        for (int vertex = 0; vertex < size; vertex++) {
            successors[vertex] = new BitSet(size);
            predecessors[vertex] = new BitSet(size);
        }
    }

    private DependencyGraph(DependencyGraph whole, BitSet kept) {
        vertices = (BitSet) kept.clone();
        successors = new BitSet[whole.successors.length];
        predecessors = new BitSet[whole.successors.length];
        for (int vertex = kept.nextSetBit(0); vertex >= 0; vertex = kept.nextSetBit(vertex + 1)) {
            successors[vertex] = within(whole.successors[vertex], kept);
            predecessors[vertex] = within(whole.predecessors[vertex], kept);
        }
    }

    /** An edge leads from each relocation to those that it waits for. */
    static DependencyGraph of(List<Relocation> relocations) {
        DependencyGraph graph = new DependencyGraph(relocations.size());
        for (int from = 0; from < relocations.size(); from++) {
            for (int to = 0; to < relocations.size(); to++) {
                if (from != to && relocations.get(from).waitsFor(relocations.get(to))) {
                    graph.addEdge(from, to);
                }
            }
        }
        return graph;
    }

    void addEdge(int from, int to) {
        successors[from].set(to);
        predecessors[to].set(from);
    }

    /** A copy of the vertices that are left. */
    BitSet vertices() {
        return (BitSet) vertices.clone();
    }

    int size() {
        return vertices.cardinality();
    }

    int[] successorsOf(int vertex) {
        return successors[vertex].stream().toArray();
    }

    /** The vertices with an edge to any of these. */
    BitSet predecessorsOf(BitSet targets) {
        BitSet found = new BitSet();
        targets.stream().forEach(vertex -> found.or(predecessors[vertex]));
        return found;
    }

    int outDegree(int vertex) {
        return successors[vertex].cardinality();
    }

    int inDegree(int vertex) {
        return predecessors[vertex].cardinality();
    }

    boolean hasLoopAt(int vertex) {
        return successors[vertex].get(vertex);
    }

    DependencyGraph restrictedTo(BitSet kept) {
        return new DependencyGraph(this, kept);
    }

    DependencyGraph copy() {
        return restrictedTo(vertices);
    }

    void remove(int vertex) {
        vertices.clear(vertex);
        BitSet after = successors[vertex];
        BitSet before = predecessors[vertex];
        for (int next = after.nextSetBit(0); next >= 0; next = after.nextSetBit(next + 1)) {
            predecessors[next].clear(vertex);
        }
        for (int previous = before.nextSetBit(0); previous >= 0; previous = before.nextSetBit(previous + 1)) {
            successors[previous].clear(vertex);
        }
    }

    /** Removes a vertex that has no loop and keeps the cycles through it, by joining what it stood between. */
    void bypass(int vertex) {
        remove(vertex);
        BitSet after = successors[vertex];
        BitSet before = predecessors[vertex];
        for (int next = after.nextSetBit(0); next >= 0; next = after.nextSetBit(next + 1)) {
            predecessors[next].or(before);
        }
        for (int previous = before.nextSetBit(0); previous >= 0; previous = before.nextSetBit(previous + 1)) {
            successors[previous].or(after);
        }
    }

    /** The strongly connected component of a vertex. */
    BitSet componentOf(int vertex) {
        BitSet component = reach(vertex, successors, vertices);
        component.and(reach(vertex, predecessors, vertices));
        component.set(vertex);
        return component;
    }

    /** Whether a cycle passes through the vertex and otherwise only through {@code others}. */
    boolean hasCycleThrough(int vertex, BitSet others) {
        return hasLoopAt(vertex) || reach(vertex, successors, others).intersects(predecessors[vertex]);
    }

    private static BitSet reach(int start, BitSet[] edges, BitSet allowed) {
        BitSet reached = new BitSet();
        BitSet frontier = within(edges[start], allowed);
        for (int vertex = frontier.nextSetBit(0); vertex >= 0; vertex = frontier.nextSetBit(0)) {
            reached.set(vertex);
            frontier.or(edges[vertex]);
            frontier.and(allowed);
            frontier.andNot(reached);
        }
        return reached;
    }

    private static BitSet within(BitSet set, BitSet allowed) {
        BitSet result = (BitSet) set.clone();
        result.and(allowed);
        return result;
    }
}
