package io.flextwin.core.spectrum;

import io.flextwin.core.BadInputException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How rates become slots.
 *
 * @param formats the most efficient first
 * @param guardSlots slots that are kept dark at the top of every block, and count in its width
 */
public record Transmission(List<Modulation> formats, int guardSlots) {
    public static final int MAX_GUARD = 64;
    public static final double MIN_GBPS = 0.001;
    public static final double MAX_GBPS = 1_000_000;

    /** The table of DeepRMSA (Chen et al., 2019), with no guard band. */
    public static final Transmission DEEP_RMSA = new Transmission(
            List.of(
                    new Modulation("16QAM", 4, 625),
                    new Modulation("8QAM", 3, 1_250),
                    new Modulation("QPSK", 2, 2_500),
                    new Modulation("BPSK", 1, Modulation.ANY_DISTANCE)),
            0);

    /** The table and the guard band of the paper on squeezed protection. */
    public static final Transmission SQUEEZED_PROTECTION = new Transmission(
            List.of(new Modulation("8b", 8, 1_000), new Modulation("4b", 4, 2_000), new Modulation("2b", 2, 4_000)), 1);

    public Transmission {
        formats = formats.stream()
                .sorted(Comparator.comparingDouble(format -> -format.bitsPerHertz()))
                .toList();
        if (formats.isEmpty()
                || formats.stream().map(Modulation::name).distinct().count() < formats.size()) {
            throw new BadInputException("a modulation table has one format or more, each with a name of its own");
        }
        if (guardSlots < 0 || guardSlots > MAX_GUARD) {
            throw new BadInputException("a guard band has from 0 to " + MAX_GUARD + " slots, not " + guardSlots);
        }
    }

    public Transmission withGuard(int slots) {
        return new Transmission(formats, slots);
    }

    /** The most efficient format that reaches so far, or null if none does. */
    public @Nullable Modulation formatFor(double km) {
        for (Modulation format : formats) {
            // Lengths count to the metre, so that a sum that lands on the reach is within it.
            if (km <= format.reachKm() + 0.0005) {
                return format;
            }
        }
        return null;
    }

    /** A signal with its guard band. */
    public Placement guarded(Placement signal) {
        return new Placement(signal.route(), signal.firstSlot(), signal.slots() + guardSlots);
    }
}
