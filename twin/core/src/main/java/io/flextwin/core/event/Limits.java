package io.flextwin.core.event;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * What an operator allows defragmentation to do. The engine holds every planner to it; only a rollback is exempt.
 *
 * @param movesPerHour the most moves in the plans that start in any 60 minutes of event time
 * @param maxWaitMicros how long a request may wait for a plan that makes room for it
 * @param reroute whether a connection may change its route, or only its slots
 * @param pinned the ids of connections that never move
 * @param advisory whether plans are only published, and nothing moves
 */
public record Limits(int movesPerHour, long maxWaitMicros, boolean reroute, Set<String> pinned, boolean advisory) {
    public static final int NO_CAP = Integer.MAX_VALUE;
    public static final Limits DEFAULT = new Limits(NO_CAP, Micros.HOUR, true, Set.of(), false);

    public Limits {
        pinned = Collections.unmodifiableSet(new TreeSet<>(pinned));
        if (movesPerHour < 0) {
            throw new BadInputException("the cap on moves an hour is 0 or more, not " + movesPerHour);
        }
        if (maxWaitMicros < 0 || maxWaitMicros > Micros.DAY) {
            throw new BadInputException(
                    "a request's wait is from 0 to a day, not " + Micros.toSeconds(maxWaitMicros) + " s");
        }
    }

    public Limits withPinned(Set<String> ids) {
        return new Limits(movesPerHour, maxWaitMicros, reroute, ids, advisory);
    }
}
