package io.flextwin.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flextwin.app.server.Endpoint;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Causes;
import io.flextwin.streams.service.FolderLock;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A single-node KRaft broker in this process, whose data outlasts it. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String NAME = "Kafka broker";

    private final KafkaRaftServer server;
    private final Endpoint endpoint;
    private final AtomicBoolean closed = new AtomicBoolean();

    private EmbeddedBroker(KafkaRaftServer server, Endpoint endpoint) {
        this.server = server;
        this.endpoint = endpoint;
    }

    /**
     * Returns once the broker serves clients.
     *
     * @param dataDir the broker's own folder, which is created and formatted on first use
     * @param port 0 for any free one
     * @throws BadInputException if the host, the port or the folder cannot be used
     */
    public static EmbeddedBroker start(Path dataDir, String host, int port) {
        Path folder = dataDir.toAbsolutePath().normalize();
        if (folder.toString().contains(",")) {
            throw new BadInputException("Kafka cannot use the folder " + folder + ", as its path has a comma");
        }
        Endpoint clients = Endpoint.of(host, port).probe(NAME);
        FolderLock.create(folder);
        try {
            formatIfNew(folder);
            KafkaConfig config =
                    KafkaConfig.fromProps(BrokerSettings.of(folder, clients, controllerBeside(clients)), false);
            return new EmbeddedBroker(startWithoutExiting(config), clients.advertised());
        } catch (Exception e) {
            // Kafka is Scala, and throws checked exceptions without declaring them.
            Throwable cause = Causes.root(e);
            if (cause instanceof BindException) {
                throw clients.cannotListen(NAME, cause);
            }
            throw new IllegalStateException(
                    "the " + NAME + " could not start in " + folder + ": " + cause.getMessage(), e);
        }
    }

    public String bootstrapServers() {
        return endpoint.hostAndPort();
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            stop(server);
        }
    }

    private static Endpoint controllerBeside(Endpoint clients) {
        Endpoint controller;
        do {
            controller = Endpoint.of("127.0.0.1", 0).probe("Kafka controller");
        } while (controller.port() == clients.port());
        return controller;
    }

    static void formatIfNew(Path folder) throws Exception {
        if (Files.exists(folder.resolve("meta.properties"))) {
            return;
        }
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(BrokerSettings.NODE_ID)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName(BrokerSettings.CONTROLLER_LISTENER)
                .setMetadataLogDirectory(folder.toString())
                .addDirectory(folder.toString())
                .run();
    }

    private static synchronized KafkaRaftServer startWithoutExiting(KafkaConfig config) {
        try (ExitGuard guard = new ExitGuard()) {
            KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
            try {
                guard.run(server::startup);
                return server;
            } catch (Exception e) {
                stop(server);
                throw e;
            }
        }
    }

    private static void stop(KafkaRaftServer server) {
        // With the flag set, Kafka would skip steps, and the next start would have to recover the logs.
        boolean interrupted = Thread.interrupted();
        try {
            server.shutdown();
            server.awaitShutdown();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
