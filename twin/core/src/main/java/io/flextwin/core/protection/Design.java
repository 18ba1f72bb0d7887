package io.flextwin.core.protection;

import java.util.List;

/** Lightpaths, and the services on them. */
public record Design(List<Lightpath> lightpaths, List<Service> services) {
    public Design {
        lightpaths = List.copyOf(lightpaths);
        services = List.copyOf(services);
    }

    /** The paper's objective: the highest slot that carries a signal on any fibre, counted from 1. */
    public int slotsUsed() {
        return lightpaths.stream()
                .mapToInt(lightpath -> lightpath.placement().endSlot())
                .max()
                .orElse(0);
    }
}
