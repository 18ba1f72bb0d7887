package io.flextwin.core.defrag.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class AdaptiveTimingTest {
    private final Trigger trigger = new AdaptiveTiming(8, 20, 0.015);

    @Test
    void neverFiresBelowTheThreshold() {
        assertThat(firings(100, unit -> 14, unit -> 0.5)).isEmpty();
    }

    @Test
    void firesAsOftenAsItMayWhileBlockingRises() {
        assertThat(firings(40, unit -> 20 + unit, unit -> 0.5)).containsExactly(8L, 16L, 24L, 32L, 40L);
    }

    @Test
    void afterItsWaitItChecksEveryWindowOverTheWholePeriod() {
        // 50 a window from the 11th: 200 of 14,000 is short of the threshold, and 250 of 15,000 is not.
        assertThat(firings(16, unit -> unit > 10 ? 50 : 0, unit -> 0.5)).containsExactly(15L);
    }

    @Test
    void waitsLongerWhileBlockingFallsAndMoreSoAsTheFallEases() {
        // The rate first drops (a step of 2), then climbs back towards 0 (steps of 4).
        assertThat(firings(60, unit -> 20 + 2000 / (unit + 2), unit -> 0.5)).containsExactly(8L, 16L, 26L, 40L, 58L);
    }

    @Test
    void startsAfreshWhenUtilizationTurnsUpAfterAFall() {
        IntUnaryOperator falling = unit -> 20 + 2000 / (unit + 2);

        assertThat(firings(82, falling, unit -> 0.5)).endsWith(58L, 80L);
        assertThat(firings(82, falling, unit -> unit == 40 ? 0.3 : 0.5)).endsWith(58L, 68L, 76L);
    }

    /** The windows at whose end it fires, when each has 1,000 slots requested. */
    private List<Long> firings(int windows, IntUnaryOperator blockedSlots, IntToDoubleFunction utilization) {
        List<Long> fired = new ArrayList<>();
        Map<String, Double> memory = trigger.start(new Observation(0, 0, Totals.ZERO));
        long blocked = 0;
        for (int unit = 1; unit <= windows; unit++) {
            blocked += blockedSlots.applyAsInt(unit);
            Totals totals = Totals.of(Map.of(Counter.REQUESTED_MBPS, 1000L * unit, Counter.BLOCKED_MBPS, blocked));
            Verdict verdict = trigger.consider(
                    Trigger.Occasion.WINDOW, new Observation(unit, utilization.applyAsDouble(unit), totals), memory);
            memory = verdict.memory();
            if (verdict.firedBecause() != null) {
                fired.add((long) unit);
            }
        }
        return fired;
    }
}
