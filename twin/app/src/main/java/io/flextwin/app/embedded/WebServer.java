package io.flextwin.app.embedded;

import io.flextwin.core.Causes;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import java.net.BindException;
import java.net.URI;
import java.util.function.Consumer;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A small, quiet Javalin server. */
public final class WebServer implements AutoCloseable {
    private static final int FEWEST_THREADS = 2;
    private static final int MOST_THREADS = 32;

    private final Javalin server;
    private final URI url;

    private WebServer(Javalin server, Endpoint endpoint) {
        this.server = server;
        this.url = URI.create(
                "http://" + endpoint.withPort(server.port()).advertised().hostAndPort());
    }

    /**
     * Returns once it listens.
     *
     * @param name what messages call it
     * @param port 0 for any free one
     * @throws BadInputException if the host or the port cannot be used
     */
    public static WebServer start(String name, String host, int port, Consumer<RoutesConfig> routes) {
        Endpoint endpoint = Endpoint.of(host, port);
        endpoint.probe(name);
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, FEWEST_THREADS);
        threads.setName(name);
        try {
            Javalin server = Javalin.start(config -> {
                config.startup.showJavalinBanner = false;
                config.startup.showOldJavalinVersionWarning = false;
                config.startup.startupWatcherEnabled = false;
                config.jetty.host = endpoint.address().getHostAddress();
                config.jetty.port = endpoint.port();
                config.jetty.threadPool = threads;
                routes.accept(config.routes);
            });
            return new WebServer(server, endpoint);
        } catch (RuntimeException e) {
            throw Causes.root(e) instanceof BindException cause ? endpoint.cannotListen(name, cause) : e;
        }
    }

    public URI url() {
        return url;
    }

    @Override
    public void close() {
        server.stop();
    }
}
