package io.flextwin.app.embedded;

import io.flextwin.app.server.Endpoint;
import io.flextwin.core.BadInputException;
import io.flextwin.streams.service.FolderLock;
import java.net.URI;
import java.nio.file.Path;

/** A broker and a schema registry that have a data folder to themselves. */
public final class EmbeddedKafka implements AutoCloseable {
    public static final String TOPICS_FOLDER = "kafka";

    private final FolderLock folder;
    private final EmbeddedBroker broker;
    private final EmbeddedRegistry registry;

    private EmbeddedKafka(FolderLock folder, EmbeddedBroker broker, EmbeddedRegistry registry) {
        this.folder = folder;
        this.broker = broker;
        this.registry = registry;
    }

    /**
     * Returns once both serve clients, or leaves nothing running. A port of 0 means any free one.
     *
     * @throws BadInputException if the host, a port or the folder is unusable or in use
     */
    public static EmbeddedKafka start(Path dataDir, String host, int brokerPort, int registryPort) {
        FolderLock folder = FolderLock.lock(dataDir);
        EmbeddedBroker broker = null;
        try {
            // Before the seconds that the broker takes.
            Endpoint.of(host, registryPort).probe(EmbeddedRegistry.NAME);
            broker = EmbeddedBroker.start(dataDir.resolve(TOPICS_FOLDER), host, brokerPort);
            return new EmbeddedKafka(
                    folder, broker, EmbeddedRegistry.start(broker.bootstrapServers(), host, registryPort));
        } catch (RuntimeException | Error e) {
            try (folder) {
                if (broker != null) {
                    broker.close();
                }
            } catch (RuntimeException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    public String bootstrapServers() {
        return broker.bootstrapServers();
    }

    public URI registryUrl() {
        return registry.url();
    }

    @Override
    public void close() {
        try (folder;
                broker) {
            registry.close();
        }
    }
}
