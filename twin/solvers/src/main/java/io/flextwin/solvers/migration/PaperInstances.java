package io.flextwin.solvers.migration;

import io.flextwin.core.BadInputException;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/**
 * Draws the instances on which the migration models were published: 40 slots, widths 2, 4 or 8, shortest paths by km,
 * random fit, and the three nodes of highest PageRank four times as likely as the others to be an end.
 *
 * <p>Spectrum is per direction unless the network is duplex. A lightpath that does not fit is drawn again, ends and
 * width, so that an instance has just as many as were asked for.
 */
public final class PaperInstances {
    public static final int SLOTS = 40;

    private static final List<Integer> WIDTHS = List.of(2, 4, 8);
    private static final int HUBS = 3;
    private static final int HUB_WEIGHT = 4;
    private static final int MOST_MISSES_IN_A_ROW = 10_000;

    private PaperInstances() {}

    /**
     * The same instance for the same arguments. All its lightpaths are movable.
     *
     * @throws BadInputException if the network is full before all are placed
     */
    public static Snapshot draw(Network network, int lightpaths, long seed) {
        Random random = new Random(seed);
        List<String> ends = new ArrayList<>(network.topology().nodes());
        hubs(network).forEach(hub -> ends.addAll(Collections.nCopies(HUB_WEIGHT - 1, hub)));
        CandidateRoutes routes = new CandidateRoutes(network, 1, PathOrder.KM);
        Spectrum spectrum = new Spectrum(network.fibreCount(), SLOTS);
        List<Connection> connections = new ArrayList<>();
        int misses = 0;
        while (connections.size() < lightpaths) {
            String source = pick(ends, random);
            String destination = pick(ends, random);
            int width = pick(WIDTHS, random);
            List<Placement> fits =
                    source.equals(destination) ? List.of() : fits(routes.between(source, destination), width, spectrum);
            if (!fits.isEmpty()) {
                Placement placement = pick(fits, random);
                spectrum.occupy(placement);
                connections.add(new Connection("p" + connections.size(), placement, connections.size(), false));
                misses = 0;
            } else if (++misses == MOST_MISSES_IN_A_ROW) {
                throw new BadInputException("only " + connections.size() + " of " + lightpaths + " lightpaths fit in "
                        + SLOTS + " slots on " + network.topology().name());
            }
        }
        return new Snapshot(spectrum, List.copyOf(connections));
    }

    /** The nodes of highest PageRank; ties go to the earlier. */
    static List<String> hubs(Network network) {
        Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        network.topology().nodes().forEach(graph::addVertex);
        network.topology().links().forEach(link -> graph.addEdge(link.a(), link.b()));
        PageRank<String, DefaultEdge> rank = new PageRank<>(graph);
        return network.topology().nodes().stream()
                .sorted(Comparator.comparingDouble(node -> -rank.getVertexScore(node)))
                .limit(HUBS)
                .toList();
    }

    private static List<Placement> fits(List<Route> routes, int width, SpectrumView spectrum) {
        return routes.stream()
                .flatMap(route ->
                        IntStream.rangeClosed(0, SLOTS - width).mapToObj(first -> new Placement(route, first, width)))
                .filter(spectrum::isFree)
                .toList();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
