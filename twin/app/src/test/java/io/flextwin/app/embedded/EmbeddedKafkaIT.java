package io.flextwin.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.server.Endpoint;
import io.flextwin.avro.Input;
import io.flextwin.avro.Teardown;
import io.flextwin.core.BadInputException;
import io.flextwin.schemas.registry.RegistryClient;
import io.flextwin.schemas.registry.WireFormatSerde;
import io.flextwin.streams.service.FolderLock;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedKafkaIT {
    private static final String HOST = "127.0.0.1";
    private static final String TOPIC = "inputs";

    @TempDir
    private Path folder;

    @Test
    void committedRecordsAndSchemaIdsSurviveARestartOnOtherPorts() throws Exception {
        Input before = new Input(1L, new Teardown("before"));
        Input after = new Input(2L, new Teardown("after"));
        int oldPort;
        try (EmbeddedKafka kafka = EmbeddedKafka.start(folder, HOST, 0, 0);
                Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", kafka.bootstrapServers()))) {
            admin.createTopics(List.of(new NewTopic(TOPIC, 1, (short) 1))).all().get();
            abortOneThenCommit(kafka, before);
            oldPort = Integer.parseInt(kafka.bootstrapServers().substring(HOST.length() + 1));
        }

        try (ServerSocket unused = listenOn(oldPort);
                EmbeddedKafka kafka = EmbeddedKafka.start(folder, HOST, 0, 0)) {
            RegistryClient registry = new RegistryClient(kafka.registryUrl());
            assertThat(registry.register("other", Schema.create(Schema.Type.INT)))
                    .isEqualTo(2);
            assertThat(registry.schemaById(1)).isEqualTo(Input.getClassSchema());
            abortOneThenCommit(kafka, after);
            assertThat(readCommitted(kafka, 2)).containsExactly(before, after);
        }
    }

    @Test
    void aPortInUseIsNamedAndTheFolderIsReleased() throws IOException {
        try (ServerSocket taken = listenOn(0)) {
            int port = taken.getLocalPort();

            assertThatThrownBy(() -> EmbeddedKafka.start(folder, HOST, port, 0))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("broker", "port " + port);
            assertThatThrownBy(() -> EmbeddedKafka.start(folder, HOST, 0, port))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("registry", "port " + port);
        }
    }

    @Test
    void theBrokerIsStoppedIfTheRegistryCannotStart() {
        int port = Endpoint.of(HOST, 0).probe("test").port();

        assertThatThrownBy(() -> EmbeddedKafka.start(folder, HOST, port, port))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("registry", "port " + port);
        assertThatCode(() -> listenOn(port).close()).doesNotThrowAnyException();
    }

    @Test
    void aFolderInUseIsRefusedHereAndInAnotherProcess() throws Exception {
        try (FolderLock unused = FolderLock.lock(folder)) {
            assertThatThrownBy(() -> EmbeddedKafka.start(folder, HOST, 0, 0))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(folder + " is in use");

            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process other = new ProcessBuilder(
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            OtherProcess.class.getName(),
                            folder.toString())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(other.getInputStream().readAllBytes(), UTF_8))
                    .contains(FolderLock.InUseException.class.getName(), folder + " is in use");
        }
    }

    @Test
    void aFileIsNoDataFolder() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(() -> EmbeddedKafka.start(file, HOST, 0, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(file.toString());
    }

    @Test
    void aFaultThatKafkaWouldHaltForIsThrown() throws IOException {
        // Kafka finds a folder that is no partition's while it loads its logs, on a thread of its own.
        Files.createDirectories(folder.resolve("stray"));

        assertThatThrownBy(() -> EmbeddedBroker.start(folder, HOST, 0))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("could not start in " + folder);
        assertThat(Thread.interrupted()).isFalse();
    }

    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] args) {
            EmbeddedKafka.start(Path.of(args[0]), HOST, 0, 0).close();
        }
    }

    private static ServerSocket listenOn(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0]);
    }

    private static WireFormatSerde<Input> serde(EmbeddedKafka kafka) {
        WireFormatSerde<Input> serde = new WireFormatSerde<>();
        serde.configure(Map.of("schema.registry.url", kafka.registryUrl().toString()), false);
        return serde;
    }

    private static void abortOneThenCommit(EmbeddedKafka kafka, Input input) throws Exception {
        Map<String, Object> settings = Map.of("bootstrap.servers", kafka.bootstrapServers(), "transactional.id", "t");
        try (Producer<String, Input> producer = new KafkaProducer<>(
                settings, new StringSerializer(), serde(kafka).serializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(TOPIC, new Input(0L, new Teardown("aborted"))))
                    .get();
            producer.abortTransaction();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(TOPIC, input)).get();
            producer.commitTransaction();
        }
    }

    private static List<Input> readCommitted(EmbeddedKafka kafka, int count) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                kafka.bootstrapServers(),
                "group.id",
                "g",
                "auto.offset.reset",
                "earliest",
                "isolation.level",
                "read_committed");
        List<Input> inputs = new ArrayList<>();
        try (Consumer<String, Input> consumer = new KafkaConsumer<>(
                settings, new StringDeserializer(), serde(kafka).deserializer())) {
            consumer.subscribe(List.of(TOPIC));
            await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(100)).forEach(entry -> inputs.add(entry.value()));
                return inputs.size() >= count;
            });
        }
        return inputs;
    }
}
