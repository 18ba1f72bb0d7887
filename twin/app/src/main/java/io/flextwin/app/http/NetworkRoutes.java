package io.flextwin.app.http;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.metrics.Window;
import io.flextwin.streams.TwinQueries;
import io.flextwin.streams.store.StoredState;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The routes under {@code /api}, all answered from the twin's stores. */
final class NetworkRoutes {
    private static final String NETWORK = "/api/networks/{network}";
    private static final int DEFAULT_WINDOWS = 720;
    private static final int DEFAULT_PLANS = 50;

    private final Supplier<TwinQueries> queries;

    NetworkRoutes(Supplier<TwinQueries> queries) {
        this.queries = queries;
    }

    void addTo(RoutesConfig routes) {
        Map<String, Function<Context, Object>> answers = Map.of(
                "/api/networks",
                request -> each(queries.get().networks(), Views::network),
                NETWORK,
                request -> Views.networkWithSpec(network(request)),
                NETWORK + "/links",
                request -> each(queries.get().links(network(request).id()), Views::link),
                NETWORK + "/connections",
                request -> each(queries.get().connections(network(request).id()), Views::connection),
                NETWORK + "/connections/{id}",
                this::connection,
                NETWORK + "/snapshot",
                this::snapshot,
                NETWORK + "/windows",
                this::windows,
                NETWORK + "/plans",
                this::plans,
                NETWORK + "/plans/{id}",
                this::plan);
        answers.forEach((path, answer) -> routes.get(path, request -> request.json(answer.apply(request))));
    }

    private TwinQueries.Summary network(Context request) {
        String id = request.pathParam("network");
        return queries.get().network(id).orElseThrow(() -> new NotFoundResponse("there is no network '" + id + "'"));
    }

    private Object connection(Context request) {
        String id = request.pathParam("id");
        return Views.connection(queries.get()
                .connection(network(request).id(), id)
                .orElseThrow(() -> new NotFoundResponse("there is no connection '" + id + "'")));
    }

    private Object snapshot(Context request) {
        TwinQueries.Summary network = network(request);
        return Views.snapshot(network.control().spec(), queries.get().connections(network.id()));
    }

    private Object windows(Context request) {
        List<Window> windows = queries.get()
                .windows(
                        network(request).id(),
                        parameter(request, "fromMicros", 0),
                        parameter(request, "toMicros", Micros.MAX_TIME));
        int kept = (int) Math.min(windows.size(), parameter(request, "limit", DEFAULT_WINDOWS));
        return each(windows.subList(windows.size() - kept, windows.size()), Views::window);
    }

    private Object plans(Context request) {
        int most = (int) Math.min(StoredState.PLANS_KEPT, parameter(request, "limit", DEFAULT_PLANS));
        return each(queries.get().plans(network(request), most), Views::planSummary);
    }

    private Object plan(Context request) {
        long id = number("a plan's id", request.pathParam("id"));
        return Views.planWithMoves(queries.get()
                .plan(network(request).id(), id)
                .orElseThrow(() ->
                        new NotFoundResponse("there is no plan " + id + " among the last " + StoredState.PLANS_KEPT)));
    }

    private static long parameter(Context request, String name, long byDefault) {
        String text = request.queryParam(name);
        return text == null ? byDefault : number(name, text);
    }

    private static long number(String what, String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw new BadInputException(what + " is a whole number from 0, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static <T> List<Map<String, Object>> each(List<T> values, Function<T, Map<String, Object>> view) {
        return values.stream().map(view).toList();
    }
}
