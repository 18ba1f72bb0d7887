package io.flextwin.core.rsa;

import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.Setting;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.stream.Stream;

/**
 * {@code fma}, fragmentation- and misalignment-aware: the candidate with the least {@code cuts + misalignment / (S N) +
 * H S / C}, for a block of S slots on H hops with C slots free on all of them and N neighbouring fibres.
 *
 * <p>The adaptive paper (Zhang, You, Jiang and Zhu, 2014) only cites this metric, so the formula is our reading. It
 * takes O(k hops (slots / 64 + degree)).
 */
public final class FragmentationAware extends CheapestFirstFit {
    private final int[][] neighbours;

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
    protected double cost(Route route, int firstSlot, int width, SpectrumView spectrum) {
        int cuts = 0;
        int pairs = 0;
        int misalignment = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            int fibre = route.fibre(hop);
            if (spectrum.isFree(fibre, firstSlot - 1) && spectrum.isFree(fibre, firstSlot + width)) {
                cuts++;
            }
            for (int neighbour : neighbours[fibre]) {
                if (!route.uses(neighbour)) {
                    pairs++;
                    misalignment += width - 2 * spectrum.usedIn(neighbour, firstSlot, width);
                }
            }
        }
        return cuts
                + (double) misalignment / (width * Math.max(1, pairs))
                + (double) (route.hops() * width) / spectrum.freeAlong(route);
    }

    public static final class Provider implements Rsa.Provider {
        @Override
        public String name() {
            return "fma";
        }

        @Override
        public Rsa create(Setting setting) {
            return new FragmentationAware(setting.network());
        }
    }
}
