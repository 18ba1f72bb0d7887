package io.flextwin.app.server;

import io.flextwin.core.Causes;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import java.net.BindException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A small, quiet Javalin server. */
public final class WebServer implements AutoCloseable {
    private static final int FEWEST_THREADS = 2;
    private static final int MOST_THREADS = 200;

    private final Javalin server;
    private final URI url;
    private final List<String> routes;

    private WebServer(Javalin server, Endpoint endpoint, List<String> routes) {
        this.routes = List.copyOf(routes);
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
    public static WebServer start(String name, String host, int port, Access access, Consumer<RoutesConfig> routes) {
        Endpoint endpoint = Endpoint.of(host, port);
        access.requireFitFor(endpoint);
        List<String> added = new ArrayList<>();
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
                config.http.prefer405over404 = true;
                config.routes.before(request -> {
                    // A probe asks by whatever address it has, and learns nothing.
                    if (!request.path().startsWith("/health/")) {
                        access.checkOrigin(request);
                    }
                });
                config.events.handlerAdded(route -> {
                    if (route.getHttpMethod().isHttpMethod()) {
                        added.add(route.getHttpMethod().name() + " " + route.getPath());
                    }
                });
                routes.accept(config.routes);
            });
            return new WebServer(server, endpoint, added);
        } catch (RuntimeException e) {
            throw Causes.root(e) instanceof BindException cause ? endpoint.cannotListen(name, cause) : e;
        }
    }

    /** Each as its method and its path. */
    public List<String> routes() {
        return routes;
    }

    public URI url() {
        return url;
    }

    @Override
    public void close() {
        server.stop();
    }
}
