package io.flextwin.app.run;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import io.flextwin.core.rsa.ZoneBased;
import java.util.Iterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The widths that a zone-based RSA gets zones for when none are named, as its parameter lists them. */
public final class ZoneWidths {
    public static final String DEFAULT = "1-16";

    private ZoneWidths() {}

    /** Those that the set-ups ask for. */
    public static String of(Iterator<Input> traffic) {
        Set<Integer> found = new TreeSet<>();
        traffic.forEachRemaining(input -> {
            if (input instanceof Input.SetUp setUp) {
                found.add(setUp.slots());
            }
        });
        if (found.contains(0)) {
            throw unknownForRates();
        }
        return found.isEmpty() ? DEFAULT : found.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    public static BadInputException unknownForRates() {
        return new BadInputException("the width of a rate depends on its route, so name the zones' widths, as in --set "
                + ZoneBased.ZONES + "=2,3,5,9");
    }
}
