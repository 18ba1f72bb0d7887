package io.flextwin.solvers.migration;

import io.flextwin.core.metrics.LinkMetrics;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.BitSet;

/** The main part of a model's objective, summed over the fibres. */
enum Goal {
    /** The high-slot mark, in MI and DMI. */
    MARKS,
    /** The paper's η, in OMI and DOMI. */
    HOLES;

    long of(SpectrumView spectrum) {
        LinkMetrics sum = LinkMetrics.sumOver(spectrum);
        return this == MARKS ? sum.highSlotMark() : sum.eta();
    }

    /** By how much a fibre's part grows when its free slots from {@code first} to below {@code end} are lit. */
    int growth(BitSet used, int first, int end) {
        if (this == MARKS) {
            return Math.max(0, end - used.length());
        }
        return (first > 0 && !used.get(first - 1) ? first : 0) - (used.get(end) ? end : 0);
    }
}
