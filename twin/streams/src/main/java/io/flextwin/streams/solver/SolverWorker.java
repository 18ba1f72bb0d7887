package io.flextwin.streams.solver;

import io.flextwin.core.Causes;
import io.flextwin.core.engine.Solver;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.Topics;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs exact planners in a thread of its own, from the plan-requests topic to the inputs. It has no state. A request may
 * be answered twice after a crash, and the twin ignores the second answer.
 */
public final class SolverWorker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SolverWorker.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final KafkaConsumer<String, byte[]> requests;
    private final KafkaProducer<String, Input> answers;
    private final Decoder<PlanRequest> decoder;
    private final Thread thread = new Thread(this::run, "flextwin-solver");
    private final CountDownLatch closed = new CountDownLatch(1);

    private SolverWorker(Cluster cluster) {
        Map<String, Object> settings = cluster.readerSettings();
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, "flextwin-solver");
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        // The user sets how long a solver runs, and a worker that has died is told by its heartbeat.
        settings.put(ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG, Integer.MAX_VALUE);
        settings.put(ConsumerConfig.CONNECTIONS_MAX_IDLE_MS_CONFIG, (long) Integer.MAX_VALUE);
        settings.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 6_000);
        settings.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1_000);
        this.requests = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        this.answers = cluster.inputProducer();
        this.decoder = Decoder.of(Topics.PLAN_REQUESTS, cluster.serdes());
    }

    public static SolverWorker start(Cluster cluster) {
        SolverWorker worker = new SolverWorker(cluster);
        worker.thread.setDaemon(true);
        worker.thread.start();
        return worker;
    }

    private void run() {
        try (requests;
                answers) {
            requests.subscribe(List.of(Topics.PLAN_REQUESTS.name()));
            while (closed.getCount() > 0) {
                serveOrRewind();
            }
        } catch (WakeupException | InterruptedException stopped) {
            // Requests that were not answered wait for the next worker.
        }
    }

    private void serveOrRewind() throws InterruptedException {
        try {
            serve();
        } catch (WakeupException stopped) {
            throw stopped;
        } catch (RuntimeException | ExecutionException e) {
            LOG.warn("the solver worker will try again: {}", Causes.root(e).toString());
            requests.unsubscribe();
            closed.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
            requests.subscribe(List.of(Topics.PLAN_REQUESTS.name()));
        }
    }

    private void serve() throws InterruptedException, ExecutionException {
        // Where requests have queued up, only a network's latest is still worth solving.
        Map<String, byte[]> latest = new LinkedHashMap<>();
        requests.poll(PAUSE).forEach(record -> latest.put(record.key(), record.value()));
        for (Map.Entry<String, byte[]> request : latest.entrySet()) {
            Optional<PlanRequest> decoded = decode(request.getKey(), request.getValue());
            if (decoded.isPresent()) {
                answer(request.getKey(), decoded.get());
            }
        }
        if (!latest.isEmpty()) {
            requests.commitSync();
        }
    }

    private void answer(String network, PlanRequest request) throws InterruptedException, ExecutionException {
        try {
            answers.send(new ProducerRecord<>(Topics.INPUTS.name(), network, Solver.answer(request)))
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof RecordTooLargeException)) {
                throw e;
            }
            answers.send(new ProducerRecord<>(
                            Topics.INPUTS.name(),
                            network,
                            Solver.failure(request, "its plan is too large for one record; cap the moves an hour")))
                    .get();
        }
    }

    private Optional<PlanRequest> decode(@Nullable String network, byte[] bytes) {
        if (network == null || NetworkIds.isReplay(network)) {
            return Optional.empty();
        }
        return decoder.decode(bytes, Optional::of, rejection -> {
            LOG.warn("the solver worker skips a record of {}: {}", Topics.PLAN_REQUESTS.name(), rejection.detail());
            return Optional.empty();
        });
    }

    /** Throws if its thread has ended unasked, as it does when a native library cannot be loaded. */
    public void throwIfFailed() {
        if (!thread.isAlive() && closed.getCount() > 0) {
            throw new IllegalStateException("the solver worker has stopped");
        }
    }

    /** Does not wait for a solver that is at work. */
    @Override
    public void close() {
        closed.countDown();
        requests.wakeup();
        try {
            thread.join(2 * PAUSE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
