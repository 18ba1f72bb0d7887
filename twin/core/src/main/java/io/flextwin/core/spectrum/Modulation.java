package io.flextwin.core.spectrum;

import io.flextwin.core.BadInputException;

/** A modulation format: so many bit/s/Hz, as far as {@code reachKm}. */
public record Modulation(String name, double bitsPerHertz, double reachKm) {
    /** Stands for no limit on the reach. */
    public static final double ANY_DISTANCE = 1e9;

    public Modulation {
        if (name.isBlank()) {
            throw new BadInputException("a modulation format has no name");
        }
        if (!(bitsPerHertz >= 0.01 && bitsPerHertz <= 100)) {
            throw new BadInputException(
                    "the format " + name + " has " + bitsPerHertz + " bit/s/Hz, not from 0.01 to 100");
        }
        if (!(reachKm > 0 && reachKm <= ANY_DISTANCE)) {
            throw new BadInputException(
                    "the format " + name + " has a reach of " + reachKm + " km, not above 0 and at most 1e9");
        }
    }

    public double gbpsPerSlot() {
        return FrequencySlot.SLOT_GHZ * bitsPerHertz;
    }

    /** The slots that carry a rate, without a guard band. */
    public int slotsFor(double gbps) {
        // A rate such as a third of 150 must not gain a slot by rounding.
        return Math.max(1, (int) Math.ceil(gbps / gbpsPerSlot() - 1e-9));
    }
}
