package io.flextwin.streams.service;

import io.flextwin.core.Causes;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import io.flextwin.schemas.registry.RegistryUnavailableException;
import io.flextwin.streams.StreamTopologies;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.TwinQueries;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Streams application, exactly-once: the twin, or the device service. */
public final class StreamsService implements AutoCloseable {
    /** The consumer group of the device service. */
    public static final String DEVICES_GROUP = "flextwin-devices";

    private static final Logger LOG = LoggerFactory.getLogger(StreamsService.class);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(10);
    private static final long POLL_MILLIS = 20;
    private static final long WATCH_MILLIS = 300;

    private final Cluster cluster;
    private final String applicationId;
    private final StateFolder folder;
    private final KafkaStreams streams;
    private final Admin admin;
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "flextwin-orphans"));
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is shut down.
    private StreamsService(Cluster cluster, String applicationId, Topology topology, Instance instance) {
        this.cluster = cluster;
        this.applicationId = applicationId;
        this.folder = StateFolder.open(instance.stateDir());
        this.admin = cluster.admin();
        this.streams = new KafkaStreams(
                topology, new StreamsConfig(StreamsSettings.of(cluster, applicationId, instance, folder.instanceId())));
        streams.setUncaughtExceptionHandler(this::onFailure);
        streams.start();
        watch.scheduleWithFixedDelay(this::fenceOrphans, 0, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Starts the twin on topics that are {@linkplain #prepare prepared}. */
    public static StreamsService twin(Cluster cluster, Instance instance) {
        return new StreamsService(cluster, Cluster.TWIN_GROUP, StreamTopologies.twin(cluster.serdes()), instance);
    }

    /** Starts the device service, whose delays pass at {@code speed} event seconds a wall second. */
    public static StreamsService devices(Cluster cluster, Path stateDir, double speed, @Nullable DeviceFaults faults) {
        return new StreamsService(
                cluster,
                DEVICES_GROUP,
                StreamTopologies.devices(cluster.serdes(), speed, faults),
                Instance.alone(stateDir));
    }

    /** Creates what is missing of the twin's topics. */
    public static void prepare(Cluster cluster, int partitions) throws InterruptedException {
        cluster.prepare(
                Stream.concat(Topics.ALL.stream(), Stream.of(CheckpointKey.TOPIC))
                        .toList(),
                partitions);
    }

    private void fenceOrphans() {
        try {
            if (streams.state() == KafkaStreams.State.REBALANCING) {
                Orphans.fence(admin, applicationId);
            }
        } catch (ExecutionException | KafkaException e) {
            LOG.debug("cannot look for open transactions now", e);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private StreamThreadExceptionResponse onFailure(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof RegistryUnavailableException || cause instanceof RetriableException) {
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

    public Offsets offsets() {
        return new Offsets(cluster, admin);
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

    public boolean isCaughtUp(Topic<?> source) {
        return offsets().hasReached(applicationId, source, offsets().ends(source));
    }

    /** Waits until all that {@code source} holds now is processed and committed. */
    public void awaitCaughtUp(Topic<?> source, Runnable meanwhile) throws InterruptedException {
        awaitCommitted(source, offsets().ends(source), meanwhile);
    }

    /** The same for the records below these offsets, by partition. */
    public void awaitCommitted(Topic<?> source, Map<Integer, Long> ends, Runnable meanwhile)
            throws InterruptedException {
        while (!offsets().hasReached(applicationId, source, ends)) {
            pause(meanwhile);
        }
    }

    private void pause(Runnable meanwhile) throws InterruptedException {
        meanwhile.run();
        throwIfFailed();
        Thread.sleep(POLL_MILLIS);
    }

    @Override
    public void close() {
        watch.shutdownNow();
        streams.close(CloseOptions.timeout(CLOSE_TIMEOUT)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        admin.close(Duration.ZERO);
        folder.close();
    }
}
