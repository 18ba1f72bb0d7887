package io.flextwin.core.spectrum;

import io.flextwin.core.network.Route;

/** Where a connection lies: the same contiguous block of 12.5 GHz slots, counted from 0, on every hop of a route. */
public record Placement(Route route, int firstSlot, int slots) {
    public Placement {
        if (firstSlot < 0 || slots < 1) {
            throw new IllegalArgumentException("no block has " + slots + " slots from slot " + firstSlot);
        }
    }

    /** The first slot above the block. */
    public int endSlot() {
        return firstSlot + slots;
    }

    public boolean overlaps(Placement other) {
        return firstSlot < other.endSlot() && other.firstSlot < endSlot() && route.sharesFibreWith(other.route);
    }

    @Override
    public String toString() {
        return "slots " + firstSlot + "-" + (endSlot() - 1) + " of " + route;
    }
}
