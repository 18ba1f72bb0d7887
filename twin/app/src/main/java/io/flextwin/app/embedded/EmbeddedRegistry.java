package io.flextwin.app.embedded;

import io.flextwin.app.server.Access;
import io.flextwin.app.server.WebServer;
import java.net.URI;

/** A schema registry that speaks Confluent's API and keeps its schemas in Kafka. Run only one for a cluster. */
public final class EmbeddedRegistry implements AutoCloseable {
    static final String NAME = "schema registry";

    private final SchemaLog log;
    private final WebServer server;

    private EmbeddedRegistry(SchemaLog log, WebServer server) {
        this.log = log;
        this.server = server;
    }

    /**
     * Returns once it serves every schema that was registered before.
     *
     * @param port 0 for any free one
     * @throws BadInputException if the host or the port cannot be used
     */
    public static EmbeddedRegistry start(String bootstrapServers, String host, int port) {
        SchemaLog log = new SchemaLog(bootstrapServers);
        try {
            RegistryRoutes routes = new RegistryRoutes(new SchemaCatalogue(log.readAll(), log::append));
            return new EmbeddedRegistry(log, WebServer.start(NAME, host, port, Access.LOCAL, routes::addTo));
        } catch (RuntimeException e) {
            log.close();
            throw e;
        }
    }

    public URI url() {
        return server.url();
    }

    @Override
    public void close() {
        try (log) {
            server.close();
        }
    }
}
