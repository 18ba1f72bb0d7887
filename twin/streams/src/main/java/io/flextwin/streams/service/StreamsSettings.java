package io.flextwin.streams.service;

import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.commit.Backlog;
import io.flextwin.streams.commit.Commits;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;

/** How the Streams applications are configured. The user's own settings go over the tuning, but not over the guarantees. */
public final class StreamsSettings {
    private StreamsSettings() {}

    public static Map<String, Object> of(Cluster cluster, String applicationId, Instance instance, String memberId) {
        Map<String, Object> settings = tuning(applicationId);
        Map<String, Object> given = cluster.clientSettings();
        // A setting with a prefix would win over the user's without one.
        settings.keySet()
                .removeIf(
                        key -> given.containsKey(key.replaceFirst("^(main\\.|restore\\.)?(consumer|producer)\\.", "")));
        settings.putAll(given);
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId);
        settings.put(StreamsConfig.STATE_DIR_CONFIG, instance.stateDir().toString());
        settings.put(StreamsConfig.APPLICATION_SERVER_CONFIG, instance.address());
        settings.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, instance.standbyReplicas());
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        // Event time is in the values, so a record's own timestamp, however odd, must not stop the stream.
        settings.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, WallclockTimestampExtractor.class);
        // A static member that comes back after a crash need not wait for its old session to expire.
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), memberId);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG), interceptors(given));
        return settings;
    }

    /** Ours, after those that the user has given to this consumer. */
    private static String interceptors(Map<String, Object> given) {
        Stream<Object> own = Stream.of(StreamsConfig.MAIN_CONSUMER_PREFIX, StreamsConfig.CONSUMER_PREFIX, "")
                .flatMap(prefix -> Stream.ofNullable(given.get(prefix + ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG)))
                .limit(1);
        return Stream.concat(own.map(String::valueOf), Stream.of(Backlog.class.getName()))
                .filter(names -> !names.isBlank())
                .collect(Collectors.joining(","));
    }

    private static Map<String, Object> tuning(String applicationId) {
        Map<String, Object> settings = new HashMap<>();
        settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, Commits.UNDER_BACKLOG.toMillis());
        // Timers fire only between polls.
        settings.put(StreamsConfig.POLL_MS_CONFIG, Commits.GATHERING.toMillis());
        settings.put(StreamsConfig.ENABLE_METRICS_PUSH_CONFIG, false);
        // A broker that is down is waited for.
        settings.put(StreamsConfig.TASK_TIMEOUT_MS_CONFIG, Duration.ofDays(365).toMillis());
        // The least that brokers allow by default. It is how long a dead instance keeps its partitions.
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG), 6_000);
        settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG), 500);
        settings.put(StreamsConfig.restoreConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 50);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 1 << 18);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.MAX_REQUEST_SIZE_CONFIG), Topics.LARGEST_RECORD);
        // One input may take long, if it sets off a large plan. An aborted transaction would only run into it again.
        // The device service writes to the inputs, so a transaction that it leaves open holds the twin up.
        settings.put(
                StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG),
                applicationId.equals(StreamsService.DEVICES_GROUP) ? 7_000 : 300_000);
        return settings;
    }
}
