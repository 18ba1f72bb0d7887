package io.flextwin.core.metrics;

import io.flextwin.core.Internal;
import io.flextwin.core.event.Fact;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.spectrum.FrequencySlot;
import org.jspecify.annotations.Nullable;

/**
 * A set-up that was served or blocked.
 *
 * @param mbps its bandwidth, by which BBP is weighed
 * @param blockedFor null if it was served
 */
@Internal
public record Decision(int slots, long mbps, @Nullable BlockReason blockedFor) {
    /** The decision in a fact, if there is one. A service is one, and its lightpaths are none. */
    public static @Nullable Decision of(Fact fact) {
        if (fact instanceof Fact.Established served) {
            return served.ofService() ? null : of(served.placement().slots(), served.gbps(), null);
        }
        if (fact instanceof Fact.Blocked blocked) {
            return of(blocked.slots(), blocked.gbps(), blocked.reason());
        }
        return fact instanceof Fact.ServiceEstablished served
                ? of(served.slots(), served.service().gbps(), null)
                : null;
    }

    private static Decision of(int slots, double gbps, @Nullable BlockReason blockedFor) {
        return new Decision(slots, mbps(nominalGbps(slots, gbps)), blockedFor);
    }

    /** The rate, or for what has only a width, what that carries at 1 bit/s/Hz. */
    public static double nominalGbps(int slots, double gbps) {
        return gbps > 0 ? gbps : slots * FrequencySlot.SLOT_GHZ;
    }

    static long mbps(double gbps) {
        return Math.round(gbps * 1000);
    }

    public boolean isBlocked() {
        return blockedFor != null;
    }
}
