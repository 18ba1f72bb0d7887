package io.flextwin.core.defrag.trigger;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.plugin.PluginContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code on-demand}: fires for every request that would be blocked, even while other plans run, and ahead of need when
 * {@link AdaptiveTiming} does. That one counts a request that had to wait for room as if it had been blocked, since with
 * room being made hardly any is.
 */
public record OnDemand(Trigger ahead) implements Trigger {
    @Override
    public boolean isAskedAt(Occasion occasion, boolean planRunning) {
        return occasion == Occasion.BLOCK || ahead.isAskedAt(occasion, planRunning);
    }

    @Override
    public Map<String, Double> start(Observation now) {
        return ahead.start(withWaitsAsBlocks(now));
    }

    @Override
    public Verdict consider(Occasion occasion, Observation now, Map<String, Double> memory) {
        if (occasion == Occasion.BLOCK) {
            return Verdict.fire(memory, OnBlocking.REASON);
        }
        Verdict verdict = ahead.consider(occasion, withWaitsAsBlocks(now), memory);
        return verdict.firedBecause() == null
                ? verdict
                : Verdict.fire(verdict.memory(), "but for the room made, " + verdict.firedBecause());
    }

    @Override
    public @Nullable Double bbpThreshold() {
        return ahead.bbpThreshold();
    }

    private static Observation withWaitsAsBlocks(Observation now) {
        Totals totals = now.totals();
        return new Observation(
                now.unit(), now.utilization(), totals.plus(Counter.BLOCKED_MBPS, totals.get(Counter.DEFERRED_MBPS)));
    }

    public static final class Provider implements Trigger.Provider {
        @Override
        public String name() {
            return "on-demand";
        }

        @Override
        public Trigger create(PluginContext context) {
            return new OnDemand(new AdaptiveTiming.Provider().create(context));
        }
    }
}
