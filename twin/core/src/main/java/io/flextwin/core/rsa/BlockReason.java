package io.flextwin.core.rsa;

import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.List;

/** Why a set-up was not served. */
public enum BlockReason {
    /** The nodes are not connected. */
    NO_ROUTE,
    /** Every candidate route has a fibre with too few free slots. */
    NO_CAPACITY,
    /** A candidate has enough free slots on every fibre, but not as one block that the policy may use. */
    FRAGMENTATION;

    /** The reason for a request that found no place. */
    public static BlockReason of(List<Route> candidates, int width, SpectrumView spectrum) {
        for (Route route : candidates) {
            if (hasCapacity(route, width, spectrum)) {
                return FRAGMENTATION;
            }
        }
        return candidates.isEmpty() ? NO_ROUTE : NO_CAPACITY;
    }

    private static boolean hasCapacity(Route route, int width, SpectrumView spectrum) {
        for (int hop = 0; hop < route.hops(); hop++) {
            if (spectrum.slots() - spectrum.usedIn(route.fibre(hop), 0, spectrum.slots()) < width) {
                return false;
            }
        }
        return true;
    }
}
