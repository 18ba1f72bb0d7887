package io.flextwin.streams;

import io.flextwin.core.Causes;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import io.flextwin.schemas.registry.RegistryUnavailableException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Streams application, exactly-once: the twin, or the device service. */
public final class StreamsService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsService.class);
    private static final Duration COMMIT_INTERVAL = Duration.ofMillis(25);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(10);
    private static final long POLL_MILLIS = 20;

    private final Cluster cluster;
    private final String applicationId;
    private final StateFolder folder;
    private final KafkaStreams streams;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private StreamsService(Cluster cluster, String applicationId, Topology topology, Path stateDir) {
        this.cluster = cluster;
        this.applicationId = applicationId;
        this.folder = StateFolder.open(stateDir);
        this.streams = new KafkaStreams(topology, new StreamsConfig(settings(stateDir)));
        streams.setUncaughtExceptionHandler(this::onFailure);
        streams.start();
    }

    /** Starts the twin on topics that are {@linkplain Cluster#prepare prepared}. */
    public static StreamsService twin(Cluster cluster, Path stateDir) {
        return new StreamsService(cluster, Cluster.TWIN_GROUP, StreamTopologies.twin(cluster.serdes()), stateDir);
    }

    /** Starts the device service, whose delays pass at {@code speed} event seconds a wall second. */
    public static StreamsService devices(Cluster cluster, Path stateDir, double speed) {
        return new StreamsService(
                cluster, "flextwin-devices", StreamTopologies.devices(cluster.serdes(), speed), stateDir);
    }

    private Map<String, Object> settings(Path stateDir) {
        Map<String, Object> settings = cluster.clientSettings();
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId);
        settings.put(StreamsConfig.STATE_DIR_CONFIG, stateDir.toString());
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, COMMIT_INTERVAL.toMillis());
        settings.put(StreamsConfig.POLL_MS_CONFIG, DeviceHandler.TIMER.toMillis() * 2);
        // Event time is in the values, so a record's own timestamp, however odd, must not stop the stream.
        settings.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, WallclockTimestampExtractor.class);
        // A static member that comes back after a crash need not wait for its old session to expire.
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), folder.instanceId());
        settings.put(StreamsConfig.restoreConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 50);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 1 << 18);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.MAX_REQUEST_SIZE_CONFIG), Topics.LARGEST_RECORD);
        // One input may take long, if it sets off a large plan. An aborted transaction would only run into it again.
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG), 300_000);
        return settings;
    }

    private StreamThreadExceptionResponse onFailure(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof RegistryUnavailableException) {
                LOG.warn("{}; trying again", cause.getMessage());
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            }
        }
        failure.compareAndSet(null, error);
        return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    /** Reads the twin's stores. */
    public TwinQueries queries() {
        return new TwinQueries(streams);
    }

    /** Whether it is processing, and its stores can be queried. */
    public boolean isRunning() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    /** Throws what has stopped the application, if anything has. */
    public void throwIfFailed() {
        Throwable error = failure.get();
        if (error != null) {
            throw new KafkaException(applicationId + " has stopped: " + Causes.root(error), error);
        }
    }

    /** {@code meanwhile} is called during the wait, and may throw to end it. */
    public void awaitRunning(Runnable meanwhile) throws InterruptedException {
        while (!isRunning()) {
            pause(meanwhile);
        }
    }

    /** Waits until all that {@code source} holds now is processed and committed. */
    public void awaitCaughtUp(Topic<?> source, Runnable meanwhile) throws InterruptedException {
        try (Admin admin = cluster.admin()) {
            Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
            admin.describeTopics(List.of(source.name()))
                    .allTopicNames()
                    .get()
                    .values()
                    .forEach(topic -> topic.partitions()
                            .forEach(info -> latest.put(
                                    new TopicPartition(topic.name(), info.partition()), OffsetSpec.latest())));
            Map<TopicPartition, Long> ends = new HashMap<>();
            admin.listOffsets(latest).all().get().forEach((partition, end) -> ends.put(partition, end.offset()));
            while (!hasCommitted(admin, ends)) {
                pause(meanwhile);
            }
        } catch (ExecutionException e) {
            throw cluster.failure("read the offsets of " + source.name(), e);
        }
    }

    private boolean hasCommitted(Admin admin, Map<TopicPartition, Long> ends)
            throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(applicationId)
                .partitionsToOffsetAndMetadata()
                .get();
        return ends.entrySet().stream().allMatch(end -> {
            OffsetAndMetadata done = committed.get(end.getKey());
            return end.getValue() <= (done == null ? 0 : done.offset());
        });
    }

    private void pause(Runnable meanwhile) throws InterruptedException {
        meanwhile.run();
        throwIfFailed();
        Thread.sleep(POLL_MILLIS);
    }

    @Override
    public void close() {
        streams.close(CloseOptions.timeout(CLOSE_TIMEOUT)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        folder.close();
    }
}
