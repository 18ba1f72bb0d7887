package io.flextwin.core.rsa;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.SpectrumView;

/**
 * What spectrum costs: a slot is dearer the fuller its fibre. The price rises exponentially, so traffic
 * leaves a fibre well before it is full but takes no long detour to reach an empty one.
 */
@Internal
public final class Congestion {
    /** A full fibre costs e^4, or 55, times as much as an empty one. */
    private static final double STEEPNESS = 4;

    private final double[] priceByUsedSlots;

    public Congestion(int slots) {
        priceByUsedSlots = new double[slots + 1];
        for (int used = 0; used <= slots; used++) {
            priceByUsedSlots[used] = StrictMath.exp(STEEPNESS * ((double) used / slots - 1));
        }
    }

    /** The price of one slot along a route. A full fibre costs 1. */
    public double price(Route route, SpectrumView spectrum) {
        double price = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            price += price(route.fibre(hop), spectrum);
        }
        return price;
    }

    public double price(int fibre, SpectrumView spectrum) {
        return priceByUsedSlots[spectrum.usedOn(fibre)];
    }
}
