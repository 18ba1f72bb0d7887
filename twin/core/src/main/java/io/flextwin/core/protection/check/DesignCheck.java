package io.flextwin.core.protection.check;

import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import java.util.ArrayList;
import java.util.List;

/**
 * Confirms that a design solves its problem, whichever method made it. It does its own arithmetic on the plain values,
 * so that a mistake in a method's own code cannot hide itself. It takes time in proportion to the slots that are lit on
 * all hops, plus the links times the flows.
 */
public final class DesignCheck {
    private DesignCheck() {}

    /** A sentence for each fault; none if the design is sound. */
    public static List<String> faultsOf(DesignProblem problem, Design design) {
        List<String> faults = new ArrayList<>();
        new LightpathCheck(problem, faults).check(design.lightpaths());
        new ServiceCheck(problem, design, faults).check();
        return List.copyOf(faults);
    }
}
