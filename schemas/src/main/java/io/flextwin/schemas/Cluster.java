package io.flextwin.schemas;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Causes;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.schemas.registry.RegistryClient;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;

/** Where Kafka and the schema registry are. */
public record Cluster(String bootstrapServers, SerdeFactory serdes) {
    private static final int PATIENCE_MILLIS = 15_000;

    /** What every Kafka client needs, in a map of the caller's own. */
    public Map<String, Object> clientSettings() {
        return new HashMap<>(Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers));
    }

    public Admin admin() {
        Map<String, Object> settings = clientSettings();
        settings.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        settings.put(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        try {
            return Admin.create(settings);
        } catch (KafkaException e) {
            throw new BadInputException(
                    "cannot use Kafka at '" + bootstrapServers + "': "
                            + Causes.root(e).getMessage(),
                    e);
        }
    }

    /** Creates the topics that are missing, with the broker's default replication, and registers their schemas. */
    public void prepare(int partitions) throws InterruptedException {
        List<NewTopic> topics = Topics.ALL.stream()
                .map(topic ->
                        new NewTopic(topic.name(), Optional.of(partitions), Optional.empty()).configs(topic.settings()))
                .toList();
        try (Admin admin = admin()) {
            CreateTopicsResult result = admin.createTopics(topics);
            for (KafkaFuture<Void> created : result.values().values()) {
                awaitCreation(created);
            }
        }
        RegistryClient registry = new RegistryClient(serdes.registry());
        Topics.ALL.forEach(
                topic -> registry.register(topic.subject(), topic.codec().schema()));
    }

    /** Fails unless a twin has created its topics here. */
    public void requirePrepared() throws InterruptedException {
        try (Admin admin = admin()) {
            if (!admin.listTopics().names().get().contains(Topics.INPUTS.name())) {
                throw new BadInputException("Kafka at " + bootstrapServers + " has no topic " + Topics.INPUTS.name()
                        + "; start 'flextwin serve' first");
            }
        } catch (ExecutionException e) {
            throw failure("find a running twin", e);
        }
    }

    /** What the twin last published of a network; empty if it has defined none of that id. */
    public Optional<NetworkInfo> network(String id) {
        Map<String, NetworkInfo> latest = new HashMap<>();
        try (TopicReader<NetworkInfo> reader = new TopicReader<>(this, Topics.NETWORKS)) {
            reader.readToEnd(id::equals, latest::put);
        }
        return Optional.ofNullable(latest.get(id));
    }

    private void awaitCreation(KafkaFuture<Void> created) throws InterruptedException {
        try {
            created.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw failure("create the topics", e);
            }
        }
    }

    /** An error that says what could not be done, and where. */
    public KafkaException failure(String action, Exception e) {
        Throwable cause = Causes.root(e);
        return new KafkaException(
                "cannot " + action + " in Kafka at " + bootstrapServers + ": " + cause.getMessage(), cause);
    }
}
