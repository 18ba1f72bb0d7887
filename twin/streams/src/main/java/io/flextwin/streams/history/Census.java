package io.flextwin.streams.history;

import io.flextwin.core.event.Sequenced;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Decoder;
import io.flextwin.schemas.PartitionReader;
import io.flextwin.schemas.Topic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;

/**
 * What a topic of numbered values, such as facts or device commands, holds of a network, by its records alone.
 *
 * @param first the first record's number, as {@code last} is the last one's; both are 0 if there is none
 * @param recent how many were written in the last second before the last
 */
public record Census(long first, long last, long records, long recent) {
    private static final long RECENT_MILLIS = 1_000;

    public static <V> Census of(Cluster cluster, Topic<Sequenced<V>> topic, String network) {
        Deque<Long> recentTimes = new ArrayDeque<>();
        byte[] first = null;
        byte[] last = null;
        long count = 0;
        try (PartitionReader reader = new PartitionReader(cluster)) {
            for (Iterator<ConsumerRecord<String, byte[]>> records =
                            reader.read(reader.partitionOf(topic.name(), network), 0);
                    records.hasNext(); ) {
                ConsumerRecord<String, byte[]> record = records.next();
                if (network.equals(record.key())) {
                    first = count++ == 0 ? record.value() : first;
                    last = record.value();
                    recentTimes.add(record.timestamp());
                    while (recentTimes.element() < record.timestamp() - RECENT_MILLIS) {
                        recentTimes.remove();
                    }
                }
            }
        } catch (OffsetOutOfRangeException overtaken) {
            throw new HistoryDeletedException(network);
        }
        Decoder<Sequenced<V>> decoder = Decoder.of(topic, cluster.serdes());
        return new Census(
                decoder.usable(first).map(Sequenced::sequence).orElse(0L),
                decoder.usable(last).map(Sequenced::sequence).orElse(0L),
                count,
                recentTimes.size());
    }

    /** Whether the records are the facts up to that one, each once, as far as their number tells. */
    public boolean endsAt(long sequence) {
        return records == 0 || (last == sequence && records == last - first + 1);
    }
}
