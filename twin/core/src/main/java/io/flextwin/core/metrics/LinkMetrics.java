package io.flextwin.core.metrics;

import io.flextwin.core.spectrum.SpectrumView;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one fibre's spectrum lies, in the measures of the migration models.
 *
 * @param fragmentationRatio the changes between a used and a free slot, over the slots
 * @param highSlotMark the highest used slot, counted from 1; 0 on an empty fibre
 * @param eta the sum over the holes below used slots of their highest slot, counted from 1; OMI-MWD minimizes it
 */
public record LinkMetrics(double fragmentationRatio, int highSlotMark, long eta) {
    public static LinkMetrics of(SpectrumView spectrum, int fibre) {
        BitSet used = spectrum.carrying(fibre);
        int changes = 0;
        long eta = 0;
        int end = 0;
        for (int first = used.nextSetBit(0); first >= 0; first = used.nextSetBit(end)) {
            end = used.nextClearBit(first);
            changes += (first > 0 ? 1 : 0) + (end < spectrum.slots() ? 1 : 0);
            eta += first;
        }
        return new LinkMetrics((double) changes / spectrum.slots(), end, eta);
    }

    /** Each measure summed over all fibres. */
    public static LinkMetrics sumOver(SpectrumView spectrum) {
        List<LinkMetrics> all = IntStream.range(0, spectrum.fibres())
                .mapToObj(fibre -> of(spectrum, fibre))
                .toList();
        return new LinkMetrics(
                all.stream().mapToDouble(LinkMetrics::fragmentationRatio).sum(),
                all.stream().mapToInt(LinkMetrics::highSlotMark).sum(),
                all.stream().mapToLong(LinkMetrics::eta).sum());
    }
}
