package io.flextwin.streams.metrics;

import io.flextwin.core.Names;
import io.flextwin.core.event.Rejection;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.service.StreamsService;
import io.flextwin.streams.store.Rejections;
import io.flextwin.streams.store.TwinQueries;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.errors.InvalidStateStoreException;

/**
 * Keeps a registry up to date with the networks of one instance.
 *
 * <p>Counters are read from the stores, so they go on after a restart. A reading is shown only once its inputs are
 * committed: a counter that fell back with an aborted transaction would look to Prometheus like one that started again.
 */
public final class TwinMetrics {
    public static final String PREFIX = "flextwin.";

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Duration COMMIT_PATIENCE = Duration.ofSeconds(10);

    private final StreamsService twin;
    private final MeterRegistry registry;
    private final Map<Reading.Series, Double> values = new ConcurrentHashMap<>();
    private final Map<Reading.Series, Meter> meters = new HashMap<>();
    private final AtomicBoolean isReading = new AtomicBoolean();
    private volatile Reading committed = new Reading();
    private volatile Reading lag = new Reading();
    private Set<Integer> partitions = Set.of();

    public TwinMetrics(StreamsService twin, MeterRegistry registry) {
        this.twin = twin;
        this.registry = registry;
    }

    /** Call it before each scrape. While Kafka does not answer or the stores are away, the last values stand. */
    public synchronized void refresh() {
        if (isReading.compareAndSet(false, true)) {
            CompletableFuture.runAsync(this::readStores, task -> new Thread(task, "flextwin-metrics").start())
                    .completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
        Reading now = new Reading();
        now.values.putAll(committed.values);
        now.values.putAll(lag.values);
        PipelineMetrics.read(now, twin);
        show(now.values);
    }

    /** Micrometer cannot show a histogram that is counted elsewhere, so these are handed to the exporter. */
    public List<Reading.Histogram> histograms() {
        return committed.histograms;
    }

    private void readStores() {
        try {
            Reading reading = new Reading();
            TwinQueries queries = twin.queries();
            // The lag comes first, as it matters most when the rest cannot be had.
            partitions = twin.isRunning() ? queries.partitions() : partitions;
            lag = readLag();
            if (!twin.isRunning()) {
                return;
            }
            long start = System.nanoTime();
            Map<Integer, Long> handled = new HashMap<>();
            for (TwinQueries.Summary network : queries.networks()) {
                new NetworkMetrics(reading, queries, network).read();
                handled.merge(
                        queries.whereIs(network.id()).partition(),
                        network.progress().inputOffset() + 1,
                        Math::max);
            }
            for (int partition : partitions) {
                Rejections letters = queries.deadLetters(partition);
                readDeadLetters(reading, partition, letters);
                handled.merge(partition, letters.lastOffset() + 1, Math::max);
            }
            twin.awaitCommitted(Topics.INPUTS, handled, () -> {
                if (!twin.isRunning() || System.nanoTime() - start > COMMIT_PATIENCE.toNanos()) {
                    throw new InvalidStateStoreException("the reading was not committed");
                }
            });

            committed = reading;
        } catch (KafkaException notNow) {
            // The next scrape tries again.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            isReading.set(false);
        }
    }

    private static void readDeadLetters(Reading reading, int partition, Rejections letters) {
        for (Rejection.Reason kind : Rejection.Reason.values()) {
            String reason = Names.of(kind);
            reading.count(
                    "dead.letters",
                    "Inputs that went to dead letters",
                    Tags.of("partition", String.valueOf(partition), "reason", reason),
                    letters.byReason().getOrDefault(reason, 0L));
        }
    }

    private Reading readLag() {
        Reading reading = new Reading();
        Map<Integer, Long> ends = twin.offsets().ends(Topics.INPUTS);
        Map<Integer, Long> done = twin.offsets().committed(Cluster.TWIN_GROUP, Topics.INPUTS);
        for (int partition : partitions) {
            reading.gauge(
                    "input.lag.records",
                    "Inputs that are not yet committed",
                    Tags.of("partition", String.valueOf(partition)),
                    Math.max(0, ends.getOrDefault(partition, 0L) - done.getOrDefault(partition, 0L)));
        }
        return reading;
    }

    private void show(Map<Reading.Series, Double> now) {
        // A network that has moved to another instance is shown there.
        meters.entrySet()
                .removeIf(meter -> !now.containsKey(meter.getKey()) && registry.remove(meter.getValue()) != null);
        values.keySet().retainAll(now.keySet());
        values.putAll(now);
        now.keySet().forEach(series -> meters.computeIfAbsent(series, this::register));
    }

    private Meter register(Reading.Series series) {
        ToDoubleFunction<Map<Reading.Series, Double>> value = all -> all.getOrDefault(series, Double.NaN);
        String name = PREFIX + series.name();
        return series.isCounter()
                ? FunctionCounter.builder(name, values, value)
                        .description(series.description())
                        .tags(series.tags())
                        .register(registry)
                : Gauge.builder(name, values, value)
                        .description(series.description())
                        .tags(series.tags())
                        .register(registry);
    }
}
