package io.flextwin.app.http;

import io.flextwin.app.server.Access;
import io.flextwin.app.server.WebServer;
import io.flextwin.core.BadInputException;
import io.flextwin.producers.InputSender;
import io.flextwin.schemas.registry.RegistryUnavailableException;
import io.flextwin.streams.history.History;
import io.flextwin.streams.service.StreamsService;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.ServiceUnavailableResponse;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The twin's HTTP server. It listens before the twin has started, so that a port in use is found at once. */
public final class HttpApi implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HttpApi.class);
    private static final String NOT_READY = "the twin is starting, or restoring its state";

    private final Access access;
    private final MetricsRoute metrics = new MetricsRoute();
    private final WebServer server;
    private volatile @Nullable Served served;

    private HttpApi(String host, int port, Access access) {
        this.access = access;
        this.server = WebServer.start("HTTP server", host, port, access, this::addRoutes);
    }

    /** Port 0 takes a free one. */
    public static HttpApi start(String host, int port, Access access) {
        return new HttpApi(host, port, access);
    }

    /**
     * From now on the server is ready whenever the twin is.
     *
     * @param address this instance's among the others
     * @param patience how long a caller who waits for the twin's decision is kept, before it is told "pending"
     */
    public void serve(StreamsService twin, History history, InputSender sender, String address, Duration patience) {
        metrics.watch(twin);
        served = new Served(twin, history, sender, new Peers(twin.queries(), address), patience);
    }

    public URI url() {
        return server.url().resolve("/");
    }

    /** Each as its method and its path, such as {@code GET /health/live}. */
    public List<String> routes() {
        return server.routes();
    }

    private void addRoutes(RoutesConfig routes) {
        routes.before(request -> request.header("X-Content-Type-Options", "nosniff"));
        new PageRoutes().addTo(routes);
        routes.get("/health/live", request -> request.json(Map.of("status", "live")));
        routes.get("/health/ready", request -> {
            ready();
            request.json(Map.of("status", "ready"));
        });
        routes.get("/metrics", request -> {
            access.checkToken(request);
            metrics.scrape(request);
        });
        ApiRoutes api = new ApiRoutes(routes, access, this::ready);
        NetworkRoutes.addTo(api);
        HistoryRoutes.addTo(api);
        CommandRoutes.addTo(api);

        routes.exception(HttpResponseException.class, (e, request) -> fail(request, e.getStatus(), e.getMessage()));
        routes.exception(BadInputException.class, (e, request) -> fail(request, 400, e.getMessage()));
        routes.exception(InvalidStateStoreException.class, (e, request) -> fail(request, 503, NOT_READY));
        routes.exception(KafkaException.class, (e, request) -> fail(request, 503, e.getMessage()));
        routes.exception(RegistryUnavailableException.class, (e, request) -> fail(request, 503, e.getMessage()));
        routes.exception(Exception.class, (e, request) -> {
            LOG.error("{} {} failed", request.method(), request.path(), e);
            fail(request, 500, e.toString());
        });
    }

    private Served ready() {
        Served now = served;
        if (now == null || !now.twin().isRunning()) {
            throw new ServiceUnavailableResponse(NOT_READY);
        }
        return now;
    }

    private static void fail(Context request, int status, @Nullable String message) {
        if (status == 503) {
            request.header("Retry-After", "1");
        }
        request.status(status).json(Map.of("error", String.valueOf(message)));
    }

    @Override
    public void close() {
        server.close();
        metrics.close();
    }
}
