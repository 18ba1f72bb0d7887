package io.flextwin.core.migration;

import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;

/**
 * One change to one connection.
 *
 * @param before where the connection is, or was last lit
 * @param after where it is going
 */
public record Move(String connection, Kind kind, Placement before, Placement after) {
    public enum Kind {
        /** To the target, make before break. */
        MOVE,
        /** To a vacancy for the time being, make before break. */
        PARK,
        /** Goes dark and frees {@code before}. */
        SUSPEND,
        /** Lights {@code after}, ending a suspension. */
        RESUME,
        /** Off a route that is cut, to one that is not. */
        RESTORE;

        /** Whether the connection is lit at {@code before} until the move is made. */
        public boolean frees() {
            return this != RESUME;
        }

        /** Whether the connection is lit at {@code after} once the move is made. */
        public boolean lights() {
            return this != SUSPEND;
        }

        /** Whether the move brings the connection to its target, which counts as its one reconfiguration. */
        public boolean arrives() {
            return this == MOVE || this == RESUME;
        }
    }

    /** The connection once the move is made. */
    public Connection appliedTo(Connection old) {
        return old.at(kind.lights() ? after : before, !kind.lights());
    }
}
