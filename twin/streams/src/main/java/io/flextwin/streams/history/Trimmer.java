package io.flextwin.streams.history;

import io.flextwin.core.Causes;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.Sequenced;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.PartitionReader;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.TopicReader;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.service.Offsets;
import io.flextwin.streams.service.StreamsService;
import io.flextwin.streams.store.CheckpointKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Deletes the history that is older than it need be. Each network keeps its latest checkpoint of that age, and all that
 * follows it, so its state can always be rebuilt. A record is deleted only after it was read and found to be covered.
 */
public final class Trimmer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Trimmer.class);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final History history;
    private final Cluster cluster;
    private final Duration keep;
    private final RejectedInputs rejected;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "flextwin-trimmer"));

    public Trimmer(History history, Duration keep) {
        this.history = history;
        this.cluster = history.cluster();
        this.keep = keep;
        this.rejected = new RejectedInputs(cluster);
    }

    /** Trims from time to time until it is closed. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public Trimmer start() {
        long pause = Math.min(LONGEST_PAUSE.toMillis(), Math.max(1_000, keep.toMillis() / 4));
        timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        trim(System.currentTimeMillis() - keep.toMillis());
                    } catch (ExecutionException | RuntimeException e) {
                        if (!timer.isShutdown()) {
                            LOG.warn(
                                    "old history could not be deleted, and will be tried again: {}",
                                    Causes.root(e).toString());
                        }
                    } catch (InterruptedException closing) {
                        Thread.currentThread().interrupt();
                    }
                },
                pause,
                pause,
                TimeUnit.MILLISECONDS);
        return this;
    }

    /** Keeps all that was written since a wall time. */
    public void trim(long since) throws ExecutionException, InterruptedException {
        Map<String, CheckpointKey> bases = dropCheckpointsBeforeBases(since);
        if (bases.isEmpty()) {
            return;
        }
        try (Admin admin = cluster.admin();
                PartitionReader reader = new PartitionReader(cluster)) {
            Map<TopicPartition, RecordsToDelete> deletions = new HashMap<>();
            BiConsumer<TopicPartition, Long> below =
                    (partition, offset) -> deletions.put(partition, RecordsToDelete.beforeOffset(offset));
            List<TopicPartition> ofInputs = reader.partitionsOf(Topics.INPUTS.name());
            rejected.catchUp(ofInputs.stream().collect(Collectors.toMap(TopicPartition::partition, reader::startOf)));
            for (TopicPartition inputs : ofInputs) {
                below.accept(
                        inputs,
                        covered(
                                reader,
                                inputs,
                                record -> rejected.contains(record)
                                        || isUpTo(
                                                record.offset(), bases.get(record.key()), CheckpointKey::inputOffset)));
            }
            Decoder<Sequenced<Fact>> facts = Decoder.of(Topics.FACTS, cluster.serdes());
            for (TopicPartition partition : reader.partitionsOf(Topics.FACTS.name())) {
                below.accept(partition, covered(reader, partition, record -> isCovered(record, facts, bases)));
            }
            Predicate<ConsumerRecord<String, byte[]>> carriedOut = carriedOut(new Offsets(cluster, admin));
            Decoder<Sequenced<DeviceCommand>> commands = Decoder.of(Topics.MIGRATIONS, cluster.serdes());
            for (TopicPartition partition : reader.partitionsOf(Topics.MIGRATIONS.name())) {
                below.accept(
                        partition,
                        covered(
                                reader,
                                partition,
                                record -> isCovered(record, commands, bases) && carriedOut.test(record)));
            }
            for (Topic<?> derived : List.of(Topics.WINDOWS, Topics.PLANS)) {
                reader.partitionsOf(derived.name())
                        .forEach(partition -> below.accept(partition, reader.offsetAt(partition, since)));
            }
            admin.deleteRecords(deletions).all().get();
        }
    }

    /** The checkpoints go first, so that no reader starts from one whose facts are gone. */
    private Map<String, CheckpointKey> dropCheckpointsBeforeBases(long since)
            throws ExecutionException, InterruptedException {
        Map<String, CheckpointKey> bases = new HashMap<>();
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(cluster.clientSettings(), new StringSerializer(), new ByteArraySerializer())) {
            List<Future<?>> sent = new ArrayList<>();
            for (String network : history.checkpoints().networks()) {
                List<CheckpointIndex.Entry> kept = history.checkpoints().of(network);
                int base = 0;
                while (base + 1 < kept.size() && kept.get(base + 1).writtenAt() <= since) {
                    CheckpointIndex.Entry old = kept.get(base++);
                    sent.add(producer.send(new ProducerRecord<>(
                            old.partition().topic(),
                            old.partition().partition(),
                            old.key().toString(),
                            null)));
                }
                if (!kept.isEmpty() && !kept.get(base).key().first()) {
                    bases.put(network, kept.get(base).key());
                }
            }
            for (Future<?> tombstone : sent) {
                tombstone.get();
            }
        }
        return bases;
    }

    /** External devices have their state from the commands alone, so those stay until the device service has had them. */
    private Predicate<ConsumerRecord<String, byte[]>> carriedOut(Offsets offsets) {
        Set<String> external = new HashSet<>();
        try (TopicReader<NetworkInfo> networks = new TopicReader<>(cluster, Topics.NETWORKS)) {
            networks.readUsableToEnd(id -> id != null && !NetworkIds.isReplay(id), (id, info) -> {
                if (info.spec().drive() == DeviceDrive.EXTERNAL) {
                    external.add(id);
                }
            });
        }
        Map<Integer, Long> done = offsets.committed(StreamsService.DEVICES_GROUP, Topics.MIGRATIONS);
        return record ->
                !external.contains(record.key()) || record.offset() < done.getOrDefault(record.partition(), 0L);
    }

    /** The offset after the last of the leading records that pass the test. */
    private static long covered(
            PartitionReader reader, TopicPartition partition, Predicate<ConsumerRecord<String, byte[]>> test) {
        long end = 0;
        for (Iterator<ConsumerRecord<String, byte[]>> records =
                        reader.read(partition, 0).asLongAs(test);
                records.hasNext(); ) {
            end = records.next().offset() + 1;
        }
        return end;
    }

    private static <V> boolean isCovered(
            ConsumerRecord<String, byte[]> record, Decoder<Sequenced<V>> decoder, Map<String, CheckpointKey> bases) {
        return decoder.usable(record.value())
                .filter(value -> isUpTo(value.sequence(), bases.get(record.key()), CheckpointKey::sequence))
                .isPresent();
    }

    private static boolean isUpTo(long place, @Nullable CheckpointKey base, ToLongFunction<CheckpointKey> placeOf) {
        return base != null && place <= placeOf.applyAsLong(base);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        try {
            if (timer.awaitTermination(1, TimeUnit.SECONDS)) {
                rejected.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
