package io.flextwin.streams.commit;

import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Tells whether a stream thread is behind, which Streams keeps from a processor. It is behind while its consumer's polls
 * come back full.
 */
public final class Backlog implements ConsumerInterceptor<byte[], byte[]> {
    private static final ThreadLocal<Load> LOAD = ThreadLocal.withInitial(Load::new);

    /** One thread's, over all its tasks. */
    static final class Load {
        boolean lastPollWasFull;
        long work;
        long workAtEndOfPoll;
    }

    private int fullPoll;

    static Load ofThisThread() {
        return LOAD.get();
    }

    @Override
    public void configure(Map<String, ?> settings) {
        fullPoll = Integer.parseInt(String.valueOf(settings.get(ConsumerConfig.MAX_POLL_RECORDS_CONFIG))
                .strip());
    }

    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
        Load load = LOAD.get();
        load.lastPollWasFull = records.count() >= fullPoll;
        load.workAtEndOfPoll = load.work + records.count();
        return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void close() {
        LOAD.remove();
    }
}
