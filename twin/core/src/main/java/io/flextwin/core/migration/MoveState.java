package io.flextwin.core.migration;

import io.flextwin.core.Internal;
import java.util.Map;
import java.util.Set;

/**
 * How far a move has come.
 *
 * <pre>
 * PENDING ──▶ STARTED ──▶ DONE
 *    │           │
 *    └───────────┴──────▶ ABANDONED
 * </pre>
 *
 * <p>A move stays {@code STARTED} through all its attempts.
 */
@Internal
public enum MoveState {
    PENDING,
    STARTED,
    DONE,
    ABANDONED;

    private static final Map<MoveState, Set<MoveState>> NEXT =
            Map.of(PENDING, Set.of(STARTED, ABANDONED), STARTED, Set.of(DONE, ABANDONED));

    public boolean canBecome(MoveState next) {
        return NEXT.getOrDefault(this, Set.of()).contains(next);
    }

    /** Whether the move may still be made. */
    public boolean isOpen() {
        return this == PENDING || this == STARTED;
    }
}
