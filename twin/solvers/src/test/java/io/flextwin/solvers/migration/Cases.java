package io.flextwin.solvers.migration;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.metrics.LinkMetrics;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Rehearsal;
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
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Networks, snapshots and planners for the tests. */
final class Cases {
    static final Network TRIANGLE = ring(3);

    private Cases() {}

    static Network ring(int size) {
        List<String> nodes =
                IntStream.range(0, size).mapToObj(node -> "n" + node).toList();
        List<Link> links = IntStream.range(0, size)
                .mapToObj(node -> new Link(nodes.get(node), nodes.get((node + 1) % size), 100))
                .toList();
        return new Network(new Topology("ring", nodes, links), true);
    }

    static Placement clockwise(Network ring, int from, int hops, int first, int width) {
        List<String> nodes = IntStream.rangeClosed(from, from + hops)
                .mapToObj(node -> ring.nameOf(node % ring.nodeCount()))
                .toList();
        int[] fibres = IntStream.range(from, from + hops)
                .map(link -> link % ring.nodeCount())
                .toArray();
        return new Placement(new Route(nodes, fibres), first, width);
    }

    /** Up to so many lightpaths of widths 1 and 2, at random on a ring; the first {@code fixed} may not move. */
    static Snapshot random(Network ring, int slots, int movable, int fixed, long seed) {
        Random random = new Random(seed);
        Spectrum spectrum = new Spectrum(ring.fibreCount(), slots);
        List<Connection> all = new ArrayList<>();
        for (int attempt = 0; attempt < 100 * movable && all.size() < fixed + movable; attempt++) {
            Placement placement = clockwise(
                    ring,
                    random.nextInt(ring.nodeCount()),
                    1 + random.nextInt(2),
                    random.nextInt(slots),
                    1 + random.nextInt(2));
            if (spectrum.isFree(placement)) {
                spectrum.occupy(placement);
                all.add(new Connection("c" + all.size(), placement, all.size(), false));
            }
        }
        return new Snapshot(spectrum, all.subList(Math.min(fixed, all.size()), all.size()));
    }

    static PluginContext context(Network network, int slots, String seconds) {
        return new PluginContext(
                network,
                slots,
                new CandidateRoutes(network, 1, PathOrder.KM),
                new Parameters(Map.of("time-limit", seconds)));
    }

    static Proposal plan(String model, Network network, Snapshot snapshot) {
        return Planner.PROVIDERS
                .get(model)
                .create(context(network, snapshot.spectrum().slots(), "1"))
                .plan(snapshot);
    }

    /** A hundred times the model's objective, from a rehearsal of the steps. */
    static long cost(String model, List<List<Move>> steps, Network network, Snapshot snapshot) {
        SpectrumView after = Rehearsal.of(steps, network, snapshot.spectrum(), snapshot.movable());
        Disruption disruption = Disruption.of(steps);
        return 100 * goal(model, after) + (countsLightpaths(model) ? disruption.lightpaths() : disruption.periods());
    }

    static long goal(String model, SpectrumView spectrum) {
        LinkMetrics sum = LinkMetrics.sumOver(spectrum);
        return minimizesMarks(model) ? sum.highSlotMark() : sum.eta();
    }

    static boolean minimizesMarks(String model) {
        return model.equals("mi-mwd") || model.equals("dmi-mwd");
    }

    static boolean countsLightpaths(String model) {
        return model.equals("mi-mwd") || model.equals("omi-mwd");
    }
}
