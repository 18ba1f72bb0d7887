package io.flextwin.app.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.engine.WhatIf;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.network.Topology;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.streams.store.Tables;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The routes that tell how the networks are now, from the twin's stores. */
final class NetworkRoutes {
    private static final int DEFAULT_WINDOWS = 720;
    private static final int DEFAULT_PLANS = 50;
    private static final ObjectMapper JSON = new ObjectMapper();

    private NetworkRoutes() {}

    static void addTo(ApiRoutes api) {
        api.get("/networks", NetworkRoutes::networks);
        api.get("/policies", (request, served) -> Map.of("rsa", Rsa.PROVIDERS.names(), "defrag", Strategy.names()));
        api.getOfNetwork(
                "", call -> Views.networkWithSpec(call.network(), call.queries().impaired(call.id())));
        api.getOfNetwork("/links", call -> each(call.queries().links(call.id()), Views::link));
        api.getOfNetwork(
                "/connections", call -> Views.connections(call.queries().connections(call.id()), call.spec()));
        api.getOfNetwork("/connections/{id}", NetworkRoutes::connection);
        api.getOfNetwork("/services", call -> each(call.queries().services(call.id()), Views::service));
        api.getOfNetwork("/windows", NetworkRoutes::windows);
        api.getOfNetwork("/plans", NetworkRoutes::plans);
        api.getOfNetwork("/plans/{id}", call -> Views.planWithMoves(call.plan()));
        api.getOfNetwork("/snapshot", call -> Views.snapshot(call.checkpoint()));
        api.getOfNetwork("/what-if", NetworkRoutes::whatIf);
    }

    private static Object networks(Context request, Served served) {
        Map<String, JsonNode> byId = new TreeMap<>();
        served.peers()
                .gather(request)
                .forEach(network -> byId.put(network.path("id").asText(), network));
        served.queries()
                .networks()
                .forEach(network -> byId.put(
                        network.id(),
                        JSON.valueToTree(Views.network(network, served.queries().impaired(network.id())))));
        return byId.values();
    }

    private static Object connection(Call call) {
        String id = call.request().pathParam("id");
        Connection found = call.queries()
                .connection(call.id(), id)
                .orElseThrow(() -> new NotFoundResponse("there is no connection '" + id + "'"));
        return Views.connections(List.of(found), call.spec()).get(0);
    }

    private static Object whatIf(Call call) {
        Checkpoint network = call.checkpoint();
        Topology topology = call.spec().topology();
        IntStream links = call.request().queryParam("link") == null
                ? IntStream.range(0, topology.links().size())
                : IntStream.of((int) Math.min(Integer.MAX_VALUE, call.parameter("link", 0)));
        return links.mapToObj(link -> Views.whatIf(WhatIf.of(network, link), topology))
                .toList();
    }

    private static Object windows(Call call) {
        List<Window> windows = call.queries()
                .windows(call.id(), call.parameter("fromMicros", 0), call.parameter("toMicros", Micros.MAX_TIME));
        int kept = (int) Math.min(windows.size(), call.parameter("limit", DEFAULT_WINDOWS));
        return each(windows.subList(windows.size() - kept, windows.size()), Views::window);
    }

    private static Object plans(Call call) {
        int most = (int) Math.min(Tables.PLANS_KEPT, call.parameter("limit", DEFAULT_PLANS));
        return each(call.queries().plans(call.network(), most), Views::planSummary);
    }

    private static <T> List<Map<String, Object>> each(List<T> values, Function<T, Map<String, Object>> view) {
        return values.stream().map(view).toList();
    }
}
