package io.flextwin.streams.metrics;

import io.flextwin.streams.service.StreamsService;
import io.micrometer.core.instrument.Tags;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.MetricName;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.ThreadMetadata;

/**
 * The health of Kafka Streams. Its own metrics are labelled by thread and client, which change at every restart, so the
 * useful ones are summed up here.
 */
final class PipelineMetrics {
    private static final String THREADS = "stream-thread-metrics";
    private static final String CLIENT = "stream-metrics";
    private static final double MILLIS_A_SECOND = 1_000;

    private PipelineMetrics() {}

    static void read(Reading reading, StreamsService twin) {
        KafkaStreams streams = twin.queries().streams();
        Map<MetricName, ? extends Metric> own = streams.metrics();
        Tags none = Tags.empty();
        reading.gauge("streams.running", "1 while this instance is processing", none, twin.isRunning() ? 1 : 0);
        reading.gauge(
                "streams.threads",
                "Stream threads that are alive",
                none,
                of(own, CLIENT, "alive-stream-threads").getSum());
        reading.count(
                "streams.failed.threads",
                "Stream threads that have failed",
                none,
                of(own, CLIENT, "failed-stream-threads").getSum());
        reading.count(
                "streams.processed.records",
                "Records processed",
                none,
                of(own, THREADS, "process-total").getSum());
        reading.count(
                "streams.commits",
                "Transactions committed",
                none,
                of(own, THREADS, "commit-total").getSum());
        reading.gauge(
                "streams.commit.latency.seconds",
                "The recent mean time of a commit",
                none,
                of(own, THREADS, "commit-latency-avg").getAverage() / MILLIS_A_SECOND);
        reading.gauge(
                "streams.busy.ratio",
                "The recent share of the threads' time spent processing",
                none,
                of(own, THREADS, "process-ratio").getAverage());
        if (streams.state().isRunningOrRebalancing()) {
            Set<ThreadMetadata> threads = streams.metadataForLocalThreads();
            String tasks = "Partitions that this instance works on, or stands by for";
            reading.gauge(
                    "streams.tasks",
                    tasks,
                    Tags.of("role", "active"),
                    threads.stream()
                            .mapToInt(thread -> thread.activeTasks().size())
                            .sum());
            reading.gauge(
                    "streams.tasks",
                    tasks,
                    Tags.of("role", "standby"),
                    threads.stream()
                            .mapToInt(thread -> thread.standbyTasks().size())
                            .sum());
        }
    }

    private static DoubleSummaryStatistics of(Map<MetricName, ? extends Metric> metrics, String group, String name) {
        return metrics.values().stream()
                .filter(metric -> metric.metricName().name().equals(name)
                        && metric.metricName().group().equals(group))
                .mapToDouble(
                        metric -> metric.metricValue() instanceof Number number ? number.doubleValue() : Double.NaN)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
