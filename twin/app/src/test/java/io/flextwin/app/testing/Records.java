package io.flextwin.app.testing;

import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.TopicReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.awaitility.Awaitility;

/** The committed values under one key of a topic. */
public final class Records {
    private Records() {}

    public static <V> List<V> of(Cluster cluster, Topic<V> topic, String key) {
        return await(cluster, topic, key, all -> true);
    }

    public static <V> List<V> await(Cluster cluster, Topic<V> topic, String key, Predicate<List<V>> enough) {
        List<V> values = new ArrayList<>();
        try (TopicReader<V> reader = new TopicReader<>(cluster, topic)) {
            Awaitility.await().pollInSameThread().atMost(Launched.PATIENCE).until(() -> {
                reader.readToEnd(key::equals, (found, value) -> values.add(value));
                return enough.test(values);
            });
        }
        return values;
    }
}
