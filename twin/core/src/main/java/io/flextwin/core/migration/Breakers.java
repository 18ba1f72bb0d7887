package io.flextwin.core.migration;

import io.flextwin.core.spectrum.Placement;
import java.util.BitSet;
import java.util.Map;

/** The relocations, by their index, that leave their old places early and so break every cycle. */
record Breakers(BitSet dark, Map<Integer, Parking> parked) {
    /**
     * Where a connection waits.
     *
     * @param after those that wait on the same slots before it, and must have reached their targets
     */
    record Parking(Placement vacancy, BitSet after) {}

    boolean contains(int index) {
        return dark.get(index) || parked.containsKey(index);
    }
}
