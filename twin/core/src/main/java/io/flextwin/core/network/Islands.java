package io.flextwin.core.network;

import io.flextwin.core.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** The groups of nodes within which every node has a route to every other: the strongly connected components. */
@Internal
public final class Islands {
    private Islands() {}

    /** The largest first, and each in the topology's order. */
    public static List<List<String>> of(Topology topology) {
        Network network = new Network(topology, false);
        Graph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        for (int node = 0; node < network.nodeCount(); node++) {
            network.leaving(node).forEach(fibre -> graph.addEdge(fibre.from(), fibre.to()));
        }
        return new KosarajuStrongConnectivityInspector<>(graph)
                .stronglyConnectedSets().stream()
                        .map(island -> island.stream().sorted().toList())
                        .sorted(Comparator.<List<Integer>>comparingInt(island -> -island.size())
                                .thenComparing(island -> island.get(0)))
                        .map(island -> island.stream().map(network::nameOf).toList())
                        .toList();
    }
}
