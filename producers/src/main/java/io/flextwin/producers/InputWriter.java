package io.flextwin.producers;

import io.flextwin.core.event.Input;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.Topics;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends one network's inputs to Kafka, in order. */
public final class InputWriter implements Consumer<Input>, AutoCloseable {
    private final Cluster cluster;
    private final String network;
    private final KafkaProducer<String, Input> producer;
    private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

    public InputWriter(Cluster cluster, String network) {
        this.cluster = cluster;
        this.network = NetworkIds.require(network);
        this.producer = cluster.inputProducer();
    }

    /** Sends without waiting. It fails if an earlier input could not be written, so that none is skipped unseen. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The callback gets the outcome.
    public void accept(Input input) {
        throwIfFailed();
        producer.send(new ProducerRecord<>(Topics.INPUTS.name(), network, input), (metadata, error) -> {
            if (error != null) {
                failure.compareAndSet(null, error);
            }
        });
    }

    /** Waits until Kafka has all that was sent. */
    public void flush() {
        producer.flush();
        throwIfFailed();
    }

    /** Waits a few seconds for what is still on its way, and fails if Kafka did not get it. */
    @Override
    public void close() {
        producer.close(Duration.ofSeconds(10));
        throwIfFailed();
    }

    private void throwIfFailed() {
        Exception error = failure.get();
        if (error != null) {
            throw cluster.failure("write an input", error);
        }
    }
}
