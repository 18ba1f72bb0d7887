package io.flextwin.producers;

import io.flextwin.core.protection.Protection;
import org.jspecify.annotations.Nullable;

/**
 * A connection that is asked for at {@code time} and kept for {@code holding}, both in microseconds.
 *
 * @param slots the width, or 0 if a rate is given
 * @param gbps the rate, or 0 if a width is given
 * @param protection null for none; a protected request gives a rate
 */
public record Request(
        String id,
        long time,
        long holding,
        String source,
        String destination,
        int slots,
        double gbps,
        @Nullable Protection protection) {
    /** For a width, unprotected. */
    public Request(String id, long time, long holding, String source, String destination, int slots) {
        this(id, time, holding, source, destination, slots, 0, null);
    }

    /** When the connection is torn down. */
    public long end() {
        return time + holding;
    }

    public Request withId(String newId) {
        return new Request(newId, time, holding, source, destination, slots, gbps, protection);
    }

    public Request withProtection(Protection newProtection) {
        return new Request(id, time, holding, source, destination, slots, gbps, newProtection);
    }
}
