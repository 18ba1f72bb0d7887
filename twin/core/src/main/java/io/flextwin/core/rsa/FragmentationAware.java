package io.flextwin.core.rsa;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@code fma}, fragmentation- and misalignment-aware: the candidate with the least {@code cuts + misalignment / (S N) +
 * H S / C}, for a block of S slots on H hops with C slots free on all of them and N neighbouring fibres.
 *
 * <p>The adaptive paper (Zhang, You, Jiang and Zhu, 2014) only cites this metric, so the formula is our reading. It
 * takes O(k hops (slots / 64 + degree)).
 */
@Internal
public final class FragmentationAware extends CheapestFirstFit {
    private final int[][] neighbours;
    private final Map<Route, int[]> besideRoute = new HashMap<>();

    public FragmentationAware(Network network) {
        neighbours = new int[network.fibreCount()][];
        for (int number = 0; number < neighbours.length; number++) {
            neighbours[number] = neighboursOf(network.fibre(number), network);
        }
    }

    /** The fibres that a connection on this one could come from or go on to; in a duplex network, all that touch it. */
    private static int[] neighboursOf(Fibre fibre, Network network) {
        Stream<Fibre> before =
                network.entering(fibre.from()).stream().filter(other -> network.duplex() || other.from() != fibre.to());
        Stream<Fibre> after =
                network.leaving(fibre.to()).stream().filter(other -> network.duplex() || other.to() != fibre.from());
        return Stream.concat(before, after).mapToInt(Fibre::number).distinct().toArray();
    }

    @Override
    protected double cost(Route route, int firstSlot, int width, SpectrumView spectrum, double toBeat) {
        int cuts = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            int fibre = route.fibre(hop);
            if (spectrum.isFree(fibre, firstSlot - 1) && spectrum.isFree(fibre, firstSlot + width)) {
                cuts++;
            }
        }
        double scarcity = (double) (route.hops() * width) / spectrum.freeAlong(route);
        // The misalignment's term is -1 at the least.
        if (cuts - 1.0 + scarcity >= toBeat) {
            return toBeat;
        }
        int[] beside = besideRoute.computeIfAbsent(route, this::beside);
        int misalignment = beside.length * width - 2 * spectrum.usedIn(beside, firstSlot, width);
        return cuts + (double) misalignment / (width * Math.max(1, beside.length)) + scarcity;
    }

    /** The neighbours of each hop that are not on the route; one that two hops share comes twice. */
    private int[] beside(Route route) {
        return IntStream.range(0, route.hops())
                .flatMap(hop -> Arrays.stream(neighbours[route.fibre(hop)]))
                .filter(fibre -> !route.uses(fibre))
                .toArray();
    }

    public static final class Provider implements Rsa.Provider {
        @Override
        public String name() {
            return "fma";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new FragmentationAware(context.network());
        }
    }
}
