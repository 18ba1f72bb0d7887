package io.flextwin.core.spectrum;

import io.flextwin.core.network.Route;

/** How many slots something takes, guard band included. For a rate that depends on the route's length. */
@FunctionalInterface
public interface Width {
    /** The width on a route that no format reaches: wider than any band, so that it fits nowhere. */
    int OUT_OF_REACH = 1 << 24;

    int on(Route route);

    static Width of(int slots) {
        return route -> slots;
    }
}
