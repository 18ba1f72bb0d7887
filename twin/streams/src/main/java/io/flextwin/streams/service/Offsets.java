package io.flextwin.streams.service;

import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;

/** How far an application has come in a topic. */
public record Offsets(Cluster cluster, Admin admin) {
    /** By partition, the offset of the next record to handle; absent where nothing is committed yet. */
    public Map<Integer, Long> committed(String application, Topic<?> topic) {
        Map<Integer, Long> offsets = new TreeMap<>();
        await(admin.listConsumerGroupOffsets(application).partitionsToOffsetAndMetadata(), topic)
                .forEach((partition, done) -> {
                    if (done != null && partition.topic().equals(topic.name())) {
                        offsets.put(partition.partition(), done.offset());
                    }
                });
        return offsets;
    }

    /** By partition. */
    public Map<Integer, Long> ends(Topic<?> topic) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        await(admin.describeTopics(List.of(topic.name())).allTopicNames(), topic)
                .values()
                .forEach(found -> found.partitions()
                        .forEach(info ->
                                latest.put(new TopicPartition(found.name(), info.partition()), OffsetSpec.latest())));
        Map<Integer, Long> ends = new TreeMap<>();
        await(admin.listOffsets(latest).all(), topic)
                .forEach((partition, end) -> ends.put(partition.partition(), end.offset()));
        return ends;
    }

    /** Whether the application has committed all records below these offsets. */
    public boolean hasReached(String application, Topic<?> topic, Map<Integer, Long> offsets) {
        Map<Integer, Long> committed = committed(application, topic);
        return offsets.entrySet().stream().allMatch(end -> end.getValue() <= committed.getOrDefault(end.getKey(), 0L));
    }

    private <T> T await(KafkaFuture<T> answer, Topic<?> topic) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw cluster.failure("read the offsets of " + topic.name(), e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
