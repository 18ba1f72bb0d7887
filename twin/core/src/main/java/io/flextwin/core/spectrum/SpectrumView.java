package io.flextwin.core.spectrum;

import io.flextwin.core.network.Route;
import java.util.BitSet;

/** The slots of all fibres, to read. */
public interface SpectrumView {
    int NO_FIT = -1;

    int fibres();

    /** The fibres that have a slot which is not reserved; at least 1, to divide by. */
    int usableFibres();

    /** Slots on each fibre. */
    int slots();

    /** Used slots that are not reserved, summed over all fibres. */
    long usedSlots();

    /** Whether a slot is free. One outside the band is not. */
    boolean isFree(int fibre, int slot);

    /** Whether the block is inside the band and free on every hop. */
    boolean isFree(Placement placement);

    /** How many slots of a block inside the band are used on one fibre. */
    int usedIn(int fibre, int firstSlot, int width);

    /** The same, summed over several fibres. */
    int usedIn(int[] fibres, int firstSlot, int width);

    /** How many slots of a fibre are used, the reserved ones among them. */
    int usedOn(int fibre);

    /** The first slot, from one inside the band up, that is used on any hop, or else the band's end. */
    int nextUsed(Route route, int from);

    /** How many slots are free on all hops at once. */
    int freeAlong(Route route);

    /** How many slots of a range inside the band, from {@code first} up to {@code end}, are free on all hops at once. */
    int freeAlong(Route route, int first, int end);

    /** The lowest start of a block that is free on every hop, or {@link #NO_FIT}. */
    default int firstFit(Route route, int width) {
        return firstFit(route, width, 0);
    }

    /** The lowest start, from {@code lowest} up, of a block that is free on every hop, or {@link #NO_FIT}. */
    int firstFit(Route route, int width, int lowest);

    /**
     * The highest start of a block that is free on every hop and lies in a range inside the band, from {@code first} up
     * to {@code end}, or {@link #NO_FIT}.
     */
    int lastFit(Route route, int width, int first, int end);

    /** A copy of one fibre's slots that are not free, the reserved ones among them. */
    BitSet used(int fibre);

    /** A copy of one fibre's reserved slots. */
    BitSet reserved(int fibre);

    /** One fibre's slots that are used and not merely reserved. */
    default BitSet carrying(int fibre) {
        BitSet slots = used(fibre);
        slots.andNot(reserved(fibre));
        return slots;
    }

    /** The slots that are not reserved, summed over all fibres. */
    long capacity();

    FreeBlocks freeBlocks(int fibre);

    /** The share of a fibre's free slots that lie outside its widest block; 0 if it is full. */
    double fragmentation(int fibre);

    /** A copy to try changes on. */
    Spectrum copy();

    /** Makes the route's fibres in an earlier {@link #copy} what they are here. */
    void copyAlong(Route route, Spectrum copy);

    default double utilization() {
        return (double) usedSlots() / Math.max(1, capacity());
    }
}
