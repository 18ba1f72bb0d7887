package io.flextwin.core.network;

import io.flextwin.core.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The k shortest loop-free routes in a total order: by {@link PathOrder}, then hop by hop by node. Routes that differ only
 * in parallel fibres count as one, or a few bundles would take all k places.
 *
 * <p>This is Yen's algorithm in Lawler's form (1972), with O(k n) shortest-path searches. Each search returns the first
 * of its equal routes, so ties cost nothing even on a grid. JGraphT's version returns them in any order.
 */
@Internal
public final class ShortestRoutes {
    // Both keys fit in one exact double: lengths count in metres, and each factor exceeds any sum of the lesser key.
    private static final double PER_METRE = Topology.MAX_NODES;
    private static final double PER_HOP = 1000.0 * Link.MAX_KM * Topology.MAX_NODES;

    /** The best of the paths that start with its first {@code fixed} hops, and then enter no {@code barred} node next. */
    private record Branch(List<Fibre> path, int fixed, BitSet barred) {}

    private record Reached(int node, double cost) {}

    private final Network network;
    private final PathOrder order;
    private final Set<Integer> without;
    private final Comparator<List<Fibre>> bestFirst;
    private final List<List<Fibre>> leaving = new ArrayList<>();
    private final List<List<Fibre>> entering = new ArrayList<>();

    /** Leaves out the links at those places in the topology. */
    public ShortestRoutes(Network network, PathOrder order, Set<Integer> without) {
        this.network = network;
        this.order = order;
        this.without = Set.copyOf(without);
        this.bestFirst = Comparator.<List<Fibre>>comparingDouble(this::cost).thenComparing(ShortestRoutes::byNodes);
        IntStream.range(0, network.nodeCount()).forEach(node -> entering.add(new ArrayList<>()));
        for (int node = 0; node < network.nodeCount(); node++) {
            // Of parallel fibres the search has the shortest, as the others give no new sequence of nodes.
            Map<Integer, Fibre> byEnd = new TreeMap<>();
            network.leaving(node).stream()
                    .filter(fibre -> !without.contains(network.linkOf(fibre.number())))
                    .forEach(fibre ->
                            byEnd.merge(fibre.to(), fibre, (one, other) -> other.km() < one.km() ? other : one));
            leaving.add(List.copyOf(byEnd.values()));
            byEnd.forEach((end, fibre) -> entering.get(end).add(fibre));
        }
    }

    /** The {@linkplain Network#lanes lanes} of the k shortest sequences of nodes, best first. */
    public List<Route> find(int source, int destination, int k) {
        double[] freeCosts = costsTo(destination, new BitSet());
        Queue<Branch> branches = new PriorityQueue<>(Comparator.comparing(Branch::path, bestFirst));
        branch(source, List.of(), new BitSet(), destination, freeCosts).ifPresent(branches::add);
        List<List<Fibre>> lanes = new ArrayList<>();
        for (int found = 1; found <= k && !branches.isEmpty(); found++) {
            Branch best = branches.remove();
            List<Fibre> path = best.path();
            lanes.addAll(network.lanes(network.routeOver(path).nodes(), without));
            for (int hop = best.fixed(); found < k && hop < path.size(); hop++) {
                BitSet barred = hop == best.fixed() ? (BitSet) best.barred().clone() : new BitSet();
                barred.set(path.get(hop).to());
                branch(path.get(hop).from(), path.subList(0, hop), barred, destination, freeCosts)
                        .ifPresent(branches::add);
            }
        }
        return lanes.stream().sorted(bestFirst).map(network::routeOver).toList();
    }

    private Optional<Branch> branch(int node, List<Fibre> start, BitSet barred, int destination, double[] freeCosts) {
        BitSet visited = new BitSet();
        visited.set(node);
        start.forEach(hop -> visited.set(hop.from()));
        BitSet notNext = (BitSet) visited.clone();
        notNext.or(barred);
        // The best way on seldom turns back into the start, and only then needs a search of its own.
        List<Fibre> rest = descend(node, notNext, freeCosts);
        if (rest.stream().anyMatch(hop -> visited.get(hop.to()))) {
            rest = descend(node, notNext, costsTo(destination, visited));
        }
        return rest.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Branch(Stream.concat(start.stream(), rest.stream()).toList(), start.size(), barred));
    }

    /** The first of the cheapest ways down to the node that costs nothing; empty if there is none. */
    private List<Fibre> descend(int from, BitSet notFirst, double[] costs) {
        List<Fibre> path = new ArrayList<>();
        for (int node = from; costs[node] > 0; ) {
            Fibre best = null;
            double least = Double.POSITIVE_INFINITY;
            for (Fibre fibre : leaving.get(node)) {
                double cost = cost(fibre) + costs[fibre.to()];
                if (cost < least && !(path.isEmpty() && notFirst.get(fibre.to()))) {
                    best = fibre;
                    least = cost;
                }
            }
            if (best == null) {
                return List.of();
            }
            path.add(best);
            node = best.to();
        }
        return path;
    }

    /** Dijkstra's search, backwards. */
    private double[] costsTo(int destination, BitSet avoided) {
        double[] costs = new double[network.nodeCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[destination] = 0;
        Queue<Reached> queue = new PriorityQueue<>((one, other) -> Double.compare(one.cost(), other.cost()));
        queue.add(new Reached(destination, 0));
        while (!queue.isEmpty()) {
            Reached reached = queue.remove();
            if (reached.cost() > costs[reached.node()]) {
                continue;
            }
            for (Fibre fibre : entering.get(reached.node())) {
                double cost = reached.cost() + cost(fibre);
                if (cost < costs[fibre.from()] && !avoided.get(fibre.from())) {
                    costs[fibre.from()] = cost;
                    queue.add(new Reached(fibre.from(), cost));
                }
            }
        }
        return costs;
    }

    private double cost(Fibre fibre) {
        double metres = Math.rint(fibre.km() * 1000);
        return order == PathOrder.KM ? metres * PER_METRE + 1 : PER_HOP + metres;
    }

    private double cost(List<Fibre> path) {
        double sum = 0;
        for (Fibre fibre : path) {
            sum += cost(fibre);
        }
        return sum;
    }

    private static int byNodes(List<Fibre> one, List<Fibre> other) {
        int order = 0;
        for (int hop = 0; order == 0 && hop < one.size(); hop++) {
            order = Integer.compare(one.get(hop).to(), other.get(hop).to());
        }
        return order;
    }
}
