package io.flextwin.core.protection;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedMultigraph;

/**
 * Sets of routes that share no link, in either direction, and are together the cheapest: Bhandari's successive shortest
 * paths, each of which may undo hops of the earlier ones. It takes O(g n m) for g routes.
 *
 * <p>JGraphT's own implementation refuses parallel links, so only its shortest-path search is used.
 */
@Internal
public final class DisjointRoutes {
    private DisjointRoutes() {}

    /**
     * The cheapest set of 1 route, of 2, and so on up to {@code most} or as many as there are, each shortest first.
     *
     * @param cost of a fibre, above 0; infinite for one that may not be used
     */
    public static List<List<Route>> between(
            Network network, String source, String destination, int most, ToDoubleFunction<Fibre> cost) {
        int from = network.indexOf(source);
        int to = network.indexOf(destination);
        Map<Integer, Fibre> usedByLink = new TreeMap<>();
        List<List<Route>> sets = new ArrayList<>();
        while (sets.size() < most) {
            GraphPath<Integer, Fibre> path =
                    BellmanFordShortestPath.findPathBetween(residual(network, usedByLink, cost), from, to);
            if (path == null) {
                break;
            }
            for (Fibre hop : path.getEdgeList()) {
                if (usedByLink.remove(network.linkOf(hop.number())) == null) {
                    usedByLink.put(network.linkOf(hop.number()), hop);
                }
            }
            sets.add(untangle(network, new ArrayList<>(usedByLink.values()), from, to));
        }
        return sets;
    }

    /** A used link can only be taken against its use, which gives back what it cost. */
    private static Graph<Integer, Fibre> residual(
            Network network, Map<Integer, Fibre> usedByLink, ToDoubleFunction<Fibre> cost) {
        Graph<Integer, Fibre> graph = new DirectedMultigraph<>(null, null, false);
        Map<Fibre, Double> weights = new HashMap<>();
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        for (int node = 0; node < network.nodeCount(); node++) {
            for (Fibre fibre : network.leaving(node)) {
                Fibre used = usedByLink.get(network.linkOf(fibre.number()));
                // Undoing a hop needs no fibre, so a one-way link allows it too.
                Fibre step =
                        fibre.equals(used) ? new Fibre(fibre.number(), fibre.to(), fibre.from(), fibre.km()) : fibre;
                boolean hasWayBack = !network.topology()
                        .links()
                        .get(network.linkOf(fibre.number()))
                        .oneWay();
                // Whole numbers add up exactly, so that rounding cannot make a cycle of no cost look negative.
                double weight = used == null ? whole(cost, fibre) : -whole(cost, used);
                if (!(fibre.equals(used) && hasWayBack) && Double.isFinite(weight)) {
                    graph.addEdge(step.from(), step.to(), step);
                    weights.put(step, weight);
                }
            }
        }
        return new AsWeightedGraph<>(graph, weights, false);
    }

    private static double whole(ToDoubleFunction<Fibre> cost, Fibre fibre) {
        return Math.max(1, Math.rint(1000 * cost.applyAsDouble(fibre)));
    }

    private static List<Route> untangle(Network network, List<Fibre> unclaimed, int from, int to) {
        List<Route> routes = new ArrayList<>();
        while (!unclaimed.isEmpty()) {
            List<Fibre> hops = new ArrayList<>();
            for (int node = from; node != to; node = hops.get(hops.size() - 1).to()) {
                int here = node;
                Fibre hop = unclaimed.stream()
                        .filter(fibre -> fibre.from() == here)
                        .findFirst()
                        .orElseThrow();
                unclaimed.remove(hop);
                hops.add(hop);
            }
            routes.add(network.routeOver(hops));
        }
        routes.sort(Comparator.comparingDouble(network::km));
        return List.copyOf(routes);
    }
}
