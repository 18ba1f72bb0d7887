package io.flextwin.core;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.network.Route;
import io.flextwin.core.network.Topology;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Small networks, written as {@code "a-b:km b-c"}, where a length defaults to 1 and {@code a>b} is one-way. */
public final class TestNetworks {
    private TestNetworks() {}

    public static Topology topology(String text) {
        Set<String> nodes = new TreeSet<>();
        List<Link> links = new ArrayList<>();
        for (String link : text.split(" ", -1)) {
            String[] parts = link.split("[-:>]", -1);
            nodes.addAll(List.of(parts[0], parts[1]));
            links.add(new Link(
                    parts[0], parts[1], parts.length > 2 ? Double.parseDouble(parts[2]) : 1, link.contains(">")));
        }
        return new Topology("test", List.copyOf(nodes), links);
    }

    public static Network network(String text) {
        return new Network(topology(text), false);
    }

    /** The route over nodes with one-letter names. */
    public static Route route(Network network, String nodes) {
        return network.routeOver(IntStream.range(1, nodes.length())
                .mapToObj(at -> network.between(nodes.substring(at - 1, at), nodes.substring(at, at + 1))
                        .get(0))
                .toList());
    }

    public static Placement place(Network network, String nodes, int firstSlot, int slots) {
        return new Placement(route(network, nodes), firstSlot, slots);
    }

    public static PluginContext context(Network network, int slots, Map<String, String> parameters) {
        return new PluginContext(
                network, slots, new CandidateRoutes(network, 5, PathOrder.KM), new Parameters(parameters));
    }

    /** Connections named 0, 1, ... on the placements, and the spectrum that they light. */
    public static Snapshot snapshot(Network network, int slots, Placement... placements) {
        Spectrum spectrum = new Spectrum(network.fibreCount(), slots);
        List<Connection> connections = new ArrayList<>();
        for (Placement placement : placements) {
            spectrum.occupy(placement);
            connections.add(new Connection(String.valueOf(connections.size()), placement, connections.size(), false));
        }
        return new Snapshot(spectrum, connections);
    }
}
