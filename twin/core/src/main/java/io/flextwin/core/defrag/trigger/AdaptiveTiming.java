package io.flextwin.core.defrag.trigger;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.plugin.PluginContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * {@code adaptive}: Algorithm 3 of Zhang, You, Jiang and Zhu (2014), intelligent timing selection.
 *
 * <p>It fires when its wait is over and the BBP since it last fired has reached the threshold. The wait shrinks while
 * that BBP rises and grows while it falls. When utilization turns upward after a fall, it starts afresh.
 *
 * <p>Two choices are ours. Utilization is sampled every {@code sampleInterval} for good, where the paper's pseudocode
 * would stop after its first reset. The wait changes by 4 units if the BBP's rise is speeding up, else by 2.
 *
 * @param minInterval the paper's T_min
 * @param sampleInterval the paper's T_c
 * @param threshold the paper's B_th
 */
public record AdaptiveTiming(int minInterval, int sampleInterval, double threshold) implements Trigger {
    private static final int LARGE_STEP = 4;
    private static final int SMALL_STEP = 2;

    // Where the present period began.
    private static final String SINCE = "since";
    private static final String REQUESTED_BEFORE = "requestedMbpsBefore";
    private static final String BLOCKED_BEFORE = "blockedMbpsBefore";
    // The paper's W, and its T, B and R of the last operation.
    private static final String WAIT = "wait";
    private static final String LAST_INTERVAL = "lastInterval";
    private static final String LAST_BBP = "lastBbp";
    private static final String LAST_RATE = "lastRate";
    // The paper's U(j - 1) and U(j - 2).
    private static final String SAMPLED = "sampled";
    private static final String UTILIZATION = "utilization";
    private static final String EARLIER_UTILIZATION = "earlierUtilization";

    @Override
    public boolean isAskedAt(Occasion occasion, boolean planRunning) {
        return occasion == Occasion.WINDOW && !planRunning;
    }

    @Override
    public Map<String, Double> start(Observation now) {
        Map<String, Double> memory = new HashMap<>();
        memory.put(SAMPLED, (double) now.unit());
        beginPeriod(memory, now, minInterval);
        return memory;
    }

    @Override
    public Verdict consider(Occasion occasion, Observation now, Map<String, Double> remembered) {
        Map<String, Double> memory = new HashMap<>(remembered);
        if (now.unit() - read(memory, SAMPLED) >= sampleInterval) {
            double last = read(memory, UTILIZATION);
            if (now.utilization() > last && last < read(memory, EARLIER_UTILIZATION)) {
                return Verdict.hold(start(now));
            }
            memory.put(SAMPLED, (double) now.unit());
            memory.put(EARLIER_UTILIZATION, last);
            memory.put(UTILIZATION, now.utilization());
        }

        double interval = now.unit() - read(memory, SINCE);
        double bbp = Totals.ratio(
                now.totals().get(Counter.BLOCKED_MBPS) - (long) read(memory, BLOCKED_BEFORE),
                now.totals().get(Counter.REQUESTED_MBPS) - (long) read(memory, REQUESTED_BEFORE));
        if (interval < read(memory, WAIT) || bbp < threshold) {
            return Verdict.hold(memory);
        }

        double rate = 2 * (bbp - read(memory, LAST_BBP)) / (interval + read(memory, LAST_INTERVAL));
        int step = rate > read(memory, LAST_RATE) ? LARGE_STEP : SMALL_STEP;
        beginPeriod(memory, now, Math.max(minInterval, read(memory, WAIT) + (rate > 0 ? -step : step)));
        memory.put(LAST_INTERVAL, interval);
        memory.put(LAST_BBP, bbp);
        memory.put(LAST_RATE, rate);
        return Verdict.fire(
                memory,
                String.format(Locale.ROOT, "BBP %.4f over the last %.0f windows reached %s", bbp, interval, threshold));
    }

    @Override
    public Double bbpThreshold() {
        return threshold;
    }

    private static void beginPeriod(Map<String, Double> memory, Observation now, double wait) {
        memory.put(SINCE, (double) now.unit());
        memory.put(REQUESTED_BEFORE, (double) now.totals().get(Counter.REQUESTED_MBPS));
        memory.put(BLOCKED_BEFORE, (double) now.totals().get(Counter.BLOCKED_MBPS));
        memory.put(WAIT, wait);
    }

    private static double read(Map<String, Double> memory, String name) {
        return memory.getOrDefault(name, 0.0);
    }

    public static final class Provider implements Trigger.Provider {
        @Override
        public String name() {
            return "adaptive";
        }

        @Override
        public Trigger create(PluginContext context) {
            Parameters parameters = context.parameters();
            return new AdaptiveTiming(
                    parameters.count("min-interval", 8),
                    parameters.count("sample-interval", 20),
                    parameters.share("threshold", 0.015));
        }
    }
}
