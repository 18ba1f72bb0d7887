package io.flextwin.core.migration;

import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;

/** A connection and where it should end up. */
public record Relocation(Connection connection, Placement target) {
    /** Whether the other connection is lit where this one is going. */
    public boolean waitsFor(Relocation other) {
        return !other.connection.dark() && target.overlaps(other.connection.placement());
    }

    /** A move from where the connection is to the target. */
    public Move as(Move.Kind kind) {
        return new Move(connection.id(), kind, connection.placement(), target);
    }
}
