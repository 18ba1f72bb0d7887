package io.flextwin.core.rsa;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.List;

/** The slots from {@code firstSlot} up to {@code endSlot}, which requests of one width try first. */
record Zone(int width, int firstSlot, int endSlot) {
    /** Gives each of the ascending widths room for equally many blocks, and the widest what is left over. */
    static List<Zone> divide(int slots, List<Integer> widths) {
        int oneOfEach = widths.stream().mapToInt(Integer::intValue).sum();
        if (slots < oneOfEach) {
            throw new BadInputException("a band of " + slots + " slots is too small for " + widths.size()
                    + " zones, which need " + oneOfEach
                    + " to hold one block each; give more slots, or fewer widths in the parameter zones");
        }
        List<Zone> zones = new ArrayList<>();
        int first = 0;
        for (int width : widths) {
            int end = zones.size() == widths.size() - 1 ? slots : first + width * (slots / oneOfEach);
            zones.add(new Zone(width, first, end));
            first = end;
        }
        return List.copyOf(zones);
    }

    int firstFit(Route route, int slots, SpectrumView spectrum) {
        int first = spectrum.firstFit(route, slots, firstSlot);
        return first <= endSlot - slots ? first : SpectrumView.NO_FIT;
    }

    int lastFit(Route route, int slots, SpectrumView spectrum) {
        return spectrum.lastFit(route, slots, firstSlot, endSlot);
    }
}
