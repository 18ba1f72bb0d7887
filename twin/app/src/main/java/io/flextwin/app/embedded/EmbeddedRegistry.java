package io.flextwin.app.embedded;

import io.flextwin.core.BadInputException;
import io.javalin.Javalin;
import java.net.BindException;
import java.net.URI;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A schema registry that speaks Confluent's API and keeps its schemas in Kafka. Run only one for a cluster. */
public final class EmbeddedRegistry implements AutoCloseable {
    static final String NAME = "schema registry";

    private static final int FEWEST_THREADS = 2;
    private static final int MOST_THREADS = 32;

    private final SchemaLog log;
    private final Javalin server;
    private final URI url;

    private EmbeddedRegistry(SchemaLog log, Javalin server, Endpoint endpoint) {
        this.log = log;
        this.server = server;
        this.url = URI.create(
                "http://" + endpoint.withPort(server.port()).advertised().hostAndPort());
    }

    /**
     * Returns once it serves every schema that was registered before.
     *
     * @param port 0 for any free one
     * @throws BadInputException if the host or the port cannot be used
     */
    public static EmbeddedRegistry start(String bootstrapServers, String host, int port) {
        Endpoint endpoint = Endpoint.of(host, port);
        endpoint.probe(NAME);
        SchemaLog log = new SchemaLog(bootstrapServers);
        try {
            return new EmbeddedRegistry(
                    log, serve(new SchemaCatalogue(log.readAll(), log::append), endpoint), endpoint);
        } catch (RuntimeException e) {
            log.close();
            throw Causes.root(e) instanceof BindException cause ? endpoint.cannotListen(NAME, cause) : e;
        }
    }

    public URI url() {
        return url;
    }

    @Override
    public void close() {
        try (log) {
            server.stop();
        }
    }

    private static Javalin serve(SchemaCatalogue catalogue, Endpoint endpoint) {
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, FEWEST_THREADS);
        threads.setName("schema-registry");
        return Javalin.start(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.jetty.host = endpoint.address().getHostAddress();
            config.jetty.port = endpoint.port();
            config.jetty.threadPool = threads;
            new RegistryRoutes(catalogue).addTo(config.routes);
        });
    }
}
