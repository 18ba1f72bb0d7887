package io.flextwin.app.embedded;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.embedded.RegistryException.Kind;
import io.flextwin.core.Causes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The compacted topic that holds every version of every subject as JSON. It must have only one writer. */
final class SchemaLog implements AutoCloseable {
    static final String TOPIC = "_flextwin-schemas";

    private static final TopicPartition PARTITION = new TopicPartition(TOPIC, 0);
    private static final int TIMEOUT_MS = 30_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String bootstrapServers;
    private final Producer<String, String> producer;

    SchemaLog(String bootstrapServers) {
        this.bootstrapServers = bootstrapServers;
        createTopicIfNew(bootstrapServers);
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "acks",
                "all",
                "linger.ms",
                0,
                // A repeated write changes nothing, so there is no need to wait for a producer id.
                "enable.idempotence",
                false,
                "max.in.flight.requests.per.connection",
                1,
                "max.block.ms",
                TIMEOUT_MS,
                "delivery.timeout.ms",
                TIMEOUT_MS,
                "enable.metrics.push",
                false);
        this.producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    List<SchemaVersion> readAll() {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                // Closing waits for the last fetch.
                "fetch.max.wait.ms",
                10,
                "enable.metrics.push",
                false);
        try (Consumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(PARTITION));
            consumer.seekToEnd(List.of(PARTITION));
            long end = consumer.position(PARTITION);
            consumer.seekToBeginning(List.of(PARTITION));
            List<SchemaVersion> versions = new ArrayList<>();
            long deadline = System.nanoTime() + Duration.ofMillis(TIMEOUT_MS).toNanos();
            while (consumer.position(PARTITION) < end) {
                if (System.nanoTime() - deadline > 0) {
                    throw new IllegalStateException("timed out reading " + TOPIC + " from " + bootstrapServers);
                }
                consumer.poll(Duration.ofMillis(100)).forEach(entry -> versions.add(parse(entry)));
            }
            return versions;
        }
    }

    /** Returns once Kafka has the version. */
    void append(SchemaVersion version) {
        String key = version.subject() + "/" + version.version();
        try {
            producer.send(new ProducerRecord<>(
                            TOPIC,
                            PARTITION.partition(),
                            key,
                            JSON.valueToTree(version).toString()))
                    .get();
        } catch (ExecutionException | KafkaException e) {
            throw new RegistryException(
                    Kind.STORE_FAILED,
                    "Kafka did not take the schema: " + Causes.root(e).getMessage(),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RegistryException(Kind.STORE_FAILED, "Interrupted while storing the schema", e);
        }
    }

    @Override
    public void close() {
        // Whatever is still in flight was never promised to a client.
        producer.close(Duration.ZERO);
    }

    private static void createTopicIfNew(String bootstrapServers) {
        // Flushed at once: records that outlived their schema in a power cut could never be read.
        NewTopic topic = new NewTopic(TOPIC, Optional.of(1), Optional.empty())
                .configs(Map.of("cleanup.policy", "compact", "flush.messages", "1"));
        Map<String, Object> settings =
                Map.of("bootstrap.servers", bootstrapServers, "default.api.timeout.ms", TIMEOUT_MS);
        try (Admin admin = Admin.create(settings)) {
            admin.createTopics(List.of(topic)).all().get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new IllegalStateException(
                        "cannot create " + TOPIC + " at " + bootstrapServers + ": "
                                + Causes.root(e).getMessage(),
                        e);
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    // Skipping a damaged entry could give its id to another schema.
    private static SchemaVersion parse(ConsumerRecord<String, String> entry) {
        String problem = "offset " + entry.offset() + " of " + TOPIC + " is not a schema version";
        try {
            SchemaVersion version = entry.value() == null ? null : JSON.readValue(entry.value(), SchemaVersion.class);
            if (version == null || version.subject() == null || version.schema() == null) {
                throw new IllegalStateException(problem);
            }
            return version;
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(problem, e);
        }
    }
}
