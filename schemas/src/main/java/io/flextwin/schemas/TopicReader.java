package io.flextwin.schemas;

import io.flextwin.core.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads a topic's committed records from its start, outside any consumer group. */
public final class TopicReader<V> implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(50);

    private final KafkaConsumer<String, byte[]> consumer;
    private final Deserializer<V> decoder;
    private final List<TopicPartition> partitions;

    public TopicReader(Cluster cluster, Topic<V> topic) {
        Map<String, Object> settings = cluster.readerSettings();
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) POLL.toMillis());
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        decoder = cluster.serdes().of(topic).deserializer();
        partitions = consumer.partitionsFor(topic.name()).stream()
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList();
        consumer.assign(partitions);
    }

    /** Goes on from a consumer group's offsets. */
    public void skipTo(Map<TopicPartition, OffsetAndMetadata> offsets) {
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata offset = offsets.get(partition);
            if (offset != null) {
                consumer.seek(partition, offset.offset());
            }
        }
    }

    /** Hands over the records whose key is wanted, from where the last call stopped to the topic's present end. */
    public void readToEnd(Predicate<String> wanted, BiConsumer<String, V> action) {
        forEachToEnd(
                wanted, record -> action.accept(record.key(), decoder.deserialize(record.topic(), record.value())));
    }

    /** The same for a topic that anyone writes to: it passes over what the twin would take for a dead letter. */
    public void readUsableToEnd(Predicate<String> wanted, BiConsumer<String, V> action) {
        forEachToEnd(wanted, record -> usable(record).ifPresent(value -> action.accept(record.key(), value)));
    }

    private Optional<V> usable(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.ofNullable(decoder.deserialize(record.topic(), record.value()));
        } catch (SerializationException | BadInputException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void forEachToEnd(Predicate<String> wanted, Consumer<ConsumerRecord<String, byte[]>> action) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                if (wanted.test(record.key())) {
                    action.accept(record);
                }
            }
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
    }
}
