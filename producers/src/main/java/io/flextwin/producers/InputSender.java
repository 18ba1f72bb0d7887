package io.flextwin.producers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flextwin.core.event.Input;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Writes the inputs of any network for callers that wait until Kafka has them. Thread-safe. */
public final class InputSender implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** An input, and the key of its receipt if it is to have one. */
    public record Parcel(Input input, @Nullable String receipt) {}

    private final Cluster cluster;
    private final KafkaProducer<String, Input> producer;

    public InputSender(Cluster cluster) {
        this.cluster = cluster;
        this.producer = cluster.inputProducer();
    }

    /** Returns the offsets. If it throws, the first of the inputs may have been written, or may yet be. */
    public List<Long> send(String network, List<Parcel> parcels) throws InterruptedException {
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        List<Long> offsets = new ArrayList<>();
        try {
            for (Parcel parcel : parcels) {
                ProducerRecord<String, Input> record =
                        new ProducerRecord<>(Topics.INPUTS.name(), network, parcel.input());
                if (parcel.receipt() != null) {
                    record.headers().add(Topics.RECEIPT_HEADER, parcel.receipt().getBytes(UTF_8));
                }
                sent.add(producer.send(record));
                if (sent.get(sent.size() - 1).isDone()) {
                    // One that has failed must not be overtaken by the rest.
                    sent.get(sent.size() - 1).get();
                }
            }
            for (Future<RecordMetadata> written : sent) {
                offsets.add(
                        written.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS).offset());
            }
            return offsets;
        } catch (ExecutionException e) {
            throw cluster.failure("write an input", e);
        } catch (TimeoutException e) {
            throw cluster.failure(
                    "write an input",
                    new KafkaException("no answer in " + PATIENCE.toSeconds() + " s; it is safe to try again"));
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(5));
    }
}
