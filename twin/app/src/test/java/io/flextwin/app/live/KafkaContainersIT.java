package io.flextwin.app.live;

import io.flextwin.app.testing.Compose;
import io.flextwin.app.testing.Launched;
import java.net.URI;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.junit.jupiter.Testcontainers;
import org.testcontainers.kafka.KafkaContainer;

/** The same suite on Apache Kafka and Confluent's Schema Registry, in the images that Compose runs. */
@Testcontainers(disabledWithoutDocker = true)
class KafkaContainersIT extends KafkaIT {
    private static final String INSIDE = "kafka:19092";
    private static final int REGISTRY_PORT = 8081;

    @Override
    Broker startBroker() {
        Network network = Network.newNetwork();
        KafkaContainer kafka = new KafkaContainer(Compose.image("kafka"))
                .withNetwork(network)
                .withListener(INSIDE)
                .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        GenericContainer<?> registry = new GenericContainer<>(Compose.image("registry"))
                .withNetwork(network)
                .withNetworkAliases("registry")
                .withExposedPorts(REGISTRY_PORT)
                .withEnv("SCHEMA_REGISTRY_HOST_NAME", "registry")
                .withEnv("SCHEMA_REGISTRY_LISTENERS", "http://0.0.0.0:" + REGISTRY_PORT)
                .withEnv("SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS", "PLAINTEXT://" + INSIDE)
                .waitingFor(Wait.forHttp("/subjects").withStartupTimeout(Launched.PATIENCE));
        kafka.start();
        registry.start();
        return new Broker(
                kafka.getBootstrapServers(),
                URI.create("http://" + registry.getHost() + ":" + registry.getMappedPort(REGISTRY_PORT)),
                () -> {
                    registry.stop();
                    kafka.stop();
                    network.close();
                });
    }
}
