package io.flextwin.solvers.migration;

import io.flextwin.core.migration.Move;
import java.util.List;

/** The subordinate part of a model's objective. */
enum Penalty {
    /** The lightpaths that go dark: constraint C4. */
    COUNT,
    /** The steps for which they are dark: constraint C4-d. */
    PERIODS;

    int of(List<List<Move>> steps) {
        Disruption disruption = Disruption.of(steps);
        return this == COUNT ? disruption.lightpaths() : disruption.periods();
    }
}
