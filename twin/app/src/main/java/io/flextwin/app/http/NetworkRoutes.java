package io.flextwin.app.http;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.engine.WhatIf;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.network.Topology;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.streams.TwinQueries;
import io.flextwin.streams.store.StoredState;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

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
        Map<String, Function<Context, Object>> answers = new LinkedHashMap<>();
        answers.put("/api/networks", request -> each(queries.get().networks(), Views::network));
        answers.put(NETWORK, request -> Views.networkWithSpec(network(request)));
        answers.put(
                NETWORK + "/links",
                request -> each(queries.get().links(network(request).id()), Views::link));
        answers.put(NETWORK + "/connections", this::connections);
        answers.put(NETWORK + "/connections/{id}", this::connection);
        answers.put(
                NETWORK + "/services",
                request -> each(queries.get().services(network(request).id()), Views::service));
        answers.put(NETWORK + "/windows", this::windows);
        answers.put(NETWORK + "/plans", this::plans);
        answers.put(NETWORK + "/plans/{id}", this::plan);
        answers.put(NETWORK + "/snapshot", request -> Views.snapshot(checkpoint(request)));
        answers.put(NETWORK + "/what-if", this::whatIf);
        answers.forEach((path, answer) -> routes.get(path, request -> request.json(answer.apply(request))));
    }

    private TwinQueries.Summary network(Context request) {
        String id = request.pathParam("network");
        return queries.get().network(id).orElseThrow(() -> new NotFoundResponse("there is no network '" + id + "'"));
    }

    private Checkpoint checkpoint(Context request) {
        return queries.get().checkpoint(network(request).id()).orElseThrow();
    }

    private Object connections(Context request) {
        TwinQueries.Summary network = network(request);
        return Views.connections(
                queries.get().connections(network.id()), network.control().spec());
    }

    private Object connection(Context request) {
        TwinQueries.Summary network = network(request);
        String id = request.pathParam("id");
        Connection connection = queries.get()
                .connection(network.id(), id)
                .orElseThrow(() -> new NotFoundResponse("there is no connection '" + id + "'"));
        return Views.connections(List.of(connection), network.control().spec()).get(0);
    }

    private Object whatIf(Context request) {
        Checkpoint network = checkpoint(request);
        Topology topology = network.control().spec().topology();
        IntStream links = request.queryParam("link") == null
                ? IntStream.range(0, topology.links().size())
                : IntStream.of((int) Math.min(Integer.MAX_VALUE, parameter(request, "link", 0)));
        return links.mapToObj(link -> Views.whatIf(WhatIf.of(network, link), topology))
                .toList();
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
