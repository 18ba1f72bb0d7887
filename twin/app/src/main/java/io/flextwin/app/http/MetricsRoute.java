package io.flextwin.app.http;

import io.flextwin.streams.metrics.Reading;
import io.flextwin.streams.metrics.TwinMetrics;
import io.flextwin.streams.service.StreamsService;
import io.javalin.http.Context;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.model.registry.MultiCollector;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The twin's metrics and the JVM's, as Prometheus text. */
final class MetricsRoute implements AutoCloseable {
    /** Micrometer's names for these break Prometheus's rules. */
    private static final Set<String> MISNAMED = Set.of("process.cpu.time", "system.cpu.count", "jvm.buffer.count");

    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private volatile @Nullable TwinMetrics twin;

    MetricsRoute() {
        meters.config().meterFilter(MeterFilter.deny(id -> MISNAMED.contains(id.getName())));
        List.of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        collections,
                        new ProcessorMetrics(),
                        new UptimeMetrics())
                .forEach(binder -> binder.bindTo(meters));
        meters.getPrometheusRegistry().register((MultiCollector) this::histograms);
    }

    void watch(StreamsService service) {
        twin = new TwinMetrics(service, meters);
    }

    synchronized void scrape(Context request) {
        Optional.ofNullable(twin).ifPresent(TwinMetrics::refresh);
        request.contentType("text/plain; version=0.0.4; charset=utf-8").result(meters.scrape());
    }

    private MetricSnapshots histograms() {
        Map<String, HistogramSnapshot.Builder> byName = new TreeMap<>();
        for (Reading.Histogram histogram :
                Optional.ofNullable(twin).map(TwinMetrics::histograms).orElse(List.of())) {
            byName.computeIfAbsent(
                            histogram.name(),
                            name -> HistogramSnapshot.builder()
                                    .name((TwinMetrics.PREFIX + name).replace('.', '_'))
                                    .help(histogram.description()))
                    .dataPoint(HistogramSnapshot.HistogramDataPointSnapshot.builder()
                            .labels(Labels.of("network", histogram.network()))
                            .classicHistogramBuckets(ClassicHistogramBuckets.of(histogram.bounds(), histogram.counts()))
                            .sum(histogram.sum())
                            .build());
        }
        return new MetricSnapshots(byName.values().stream()
                .<MetricSnapshot>map(HistogramSnapshot.Builder::build)
                .toList());
    }

    @Override
    public void close() {
        collections.close();
        meters.close();
    }
}
