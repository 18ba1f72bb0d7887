package io.flextwin.core.defrag.trigger;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.plugin.PluginContext;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * Fires each time a count has risen by {@code interval}: {@code periodic} counts windows, {@code releases} teardowns.
 *
 * @param what the things counted, as the reason names them
 */
public record EveryNth(Occasion counted, int interval, String what, ToLongFunction<Observation> count)
        implements Trigger {
    private static final String SINCE = "since";

    @Override
    public boolean isAskedAt(Occasion occasion, boolean planRunning) {
        return occasion == counted && !planRunning;
    }

    @Override
    public Map<String, Double> start(Observation now) {
        return Map.of(SINCE, (double) count.applyAsLong(now));
    }

    @Override
    public Verdict consider(Occasion occasion, Observation now, Map<String, Double> memory) {
        long risen = count.applyAsLong(now) - memory.getOrDefault(SINCE, 0.0).longValue();
        return risen >= interval ? Verdict.fire(start(now), risen + " " + what + " have passed") : Verdict.hold(memory);
    }

    public static final class Windows implements Trigger.Provider {
        @Override
        public String name() {
            return "periodic";
        }

        @Override
        public Trigger create(PluginContext context) {
            return new EveryNth(
                    Occasion.WINDOW, context.parameters().count("interval", 30), "windows", Observation::unit);
        }
    }

    public static final class Releases implements Trigger.Provider {
        @Override
        public String name() {
            return "releases";
        }

        @Override
        public Trigger create(PluginContext context) {
            return new EveryNth(
                    Occasion.RELEASE,
                    context.parameters().count("releases", 1000),
                    "teardowns",
                    now -> now.totals().get(Counter.RELEASED));
        }
    }
}
