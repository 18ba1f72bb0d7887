package io.flextwin.core.protection.design;

import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A route that a lightpath may take, in the best format that reaches its end. */
record Trunk(int from, int to, Route route, List<Integer> links, Modulation format) {
    /** Empty if the route is beyond every reach. */
    static Optional<Trunk> over(Route route, Network network, Transmission transmission) {
        return Optional.ofNullable(transmission.formatFor(network.km(route)))
                .map(format -> new Trunk(
                        network.indexOf(route.source()),
                        network.indexOf(route.destination()),
                        route,
                        route.fibres().stream().map(network::linkOf).toList(),
                        format));
    }

    /** This and the next as one, which passes the node between them optically; empty if it loops or is too long. */
    Optional<Trunk> then(Trunk next, Network network, Transmission transmission) {
        List<String> nodes = new ArrayList<>(route.nodes().subList(0, route.hops()));
        nodes.addAll(next.route.nodes());
        if (Set.copyOf(nodes).size() < nodes.size()) {
            return Optional.empty();
        }
        int[] fibres = IntStream.range(0, nodes.size() - 1)
                .map(hop -> hop < route.hops() ? route.fibre(hop) : next.route.fibre(hop - route.hops()))
                .toArray();
        return over(new Route(nodes, fibres), network, transmission);
    }

    /** Whether the other takes the same links the other way. */
    boolean mirrors(Trunk other) {
        int hops = links.size();
        return from == other.to
                && to == other.from
                && hops == other.links.size()
                && IntStream.range(0, hops).allMatch(hop -> links.get(hop).equals(other.links.get(hops - 1 - hop)));
    }
}
