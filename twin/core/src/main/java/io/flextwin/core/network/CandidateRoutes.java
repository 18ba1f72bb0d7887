package io.flextwin.core.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The k shortest routes of each pair of nodes, found when the pair is first asked for. */
public final class CandidateRoutes {
    private final Network network;
    private final int k;
    private final boolean reroute;
    private final ShortestRoutes search;
    private final List<@Nullable List<Route>> byPair;

    public CandidateRoutes(Network network, int k, PathOrder order) {
        this(network, k, order, true);
    }

    /** {@code reroute} says whether a connection that is carried has any alternative to its route. */
    public CandidateRoutes(Network network, int k, PathOrder order, boolean reroute) {
        this.reroute = reroute;
        this.network = network;
        this.k = k;
        this.search = new ShortestRoutes(network, order);
        this.byPair = new ArrayList<>(Collections.nCopies(network.nodeCount() * network.nodeCount(), null));
    }

    /** The routes between two different nodes of the network, best first; none if they are not connected. */
    public List<Route> between(String source, String destination) {
        int from = network.indexOf(source);
        int to = network.indexOf(destination);
        int pair = from * network.nodeCount() + to;
        List<Route> routes = byPair.get(pair);
        if (routes == null) {
            routes = search.find(from, to, k);
            byPair.set(pair, routes);
        }
        return routes;
    }

    /** The routes that a connection on this one may move to. */
    public List<Route> alternativesTo(Route route) {
        return reroute ? between(route.source(), route.destination()) : List.of(route);
    }
}
