package io.flextwin.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.http.HttpApi;
import io.flextwin.app.server.Access;
import io.flextwin.app.testing.DescribedApi;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.ServedTwin;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the OpenAPI description to the server that serves it. */
class OpenApiIT {
    private static final String N = "/api/networks/default";

    @Test
    void itIsValidAndHasExactlyTheServersRoutes() throws Exception {
        try (HttpApi server = HttpApi.start("127.0.0.1", 0, Access.LOCAL)) {
            DescribedApi api = new DescribedApi(server.url(), ServedTwin.TOKEN);
            ParseOptions options = new ParseOptions();
            options.setResolve(true);
            SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(api.description(), null, options);

            assertThat(parsed.getMessages()).isEmpty();
            assertThat(api.operations()).containsExactlyInAnyOrderElementsOf(server.routes());
            assertThat(Invocation.of("--version").out())
                    .contains(parsed.getOpenAPI().getInfo().getVersion());
            api.get("/health/ready", 503);
            api.get(N, 503);
        }
    }

    @Test
    void everyRouteAnswersAsDescribed(@TempDir Path folder) throws Exception {
        try (ServedTwin twin = new ServedTwin(folder)) {
            DescribedApi api = twin.api();
            twin.produce("default", "--topology nsfnet --slots 40 --load 50 --requests 300 --seed 1");
            command(api);
            read(api);
            refuse(api, new DescribedApi(twin.url(), "not-the-twins-token"));

            assertThat(api.succeeded()).containsExactlyInAnyOrderElementsOf(api.operations());
        }
    }

    /** Leaves a service, a connection with a rate, an approved plan and a cut, so that no list is empty. */
    private static void command(DescribedApi api) throws Exception {
        String events = N + "/events?wait=true";
        api.send("PATCH", N + "/policy", "{'rsa': 'ksp-ff', 'k': 1, 'limits': {'advisory': true}}", 200);
        JsonNode decided = api.send("POST", events, """
                [{'type': 'setup', 'id': 'low', 'route': ['1', '2'], 'firstSlot': 18, 'slots': 4},
                 {'type': 'setup', 'id': 'wide', 'source': '1', 'destination': '2', 'slots': 30},
                 {'type': 'setup', 'id': 'clash', 'route': ['1', '2'], 'firstSlot': 18, 'slots': 1},
                 {'type': 'setup', 'id': 'rated', 'source': '13', 'destination': '14', 'gbps': 100},
                 {'type': 'setup', 'id': 'safe', 'source': '9', 'destination': '13', 'gbps': 100, 'scheme': 'dpp'},
                 {'type': 'teardown', 'id': 'unknown'}]""", 200);
        assertThat(decided.findValuesAsText("outcome"))
                .containsExactly("established", "blocked", "discrepancy", "established", "established", "rejected");
        JsonNode advised = api.get(N + "/plans?limit=1", 200).get(0);
        assertThat(advised.get("state").asText()).isEqualTo("ADVISED");
        api.send("POST", N + "/plans/" + advised.get("id") + "/approval?wait=true", "", 200);
        api.send("POST", N + "/events", "{'type': 'link-down', 'source': '13', 'destination': '14'}", 202);
        await().atMost(Launched.PATIENCE)
                .until(() -> !api.get(N, 200).get("impaired").isEmpty());
    }

    private static void read(DescribedApi api) throws Exception {
        for (String file : List.of("", "assets/main.js", "assets/uplot/uPlot.min.css", "openapi.json", "metrics")) {
            api.get("/" + file, 200);
        }
        for (String path : List.of("/health/live", "/health/ready", "/api/policies", "/api/networks")) {
            assertThat(api.get(path, 200)).as(path).isNotEmpty();
        }
        for (String path : List.of(
                "/links",
                "/connections",
                "/connections/rated",
                "/connections/low/history",
                "/services",
                "/snapshot",
                "/what-if",
                "/what-if?link=0",
                "/windows?fromMicros=0&toMicros=9000000000&limit=9",
                "/plans?limit=500",
                "/plans/1",
                "/plans/1/commands",
                "/history",
                "/state",
                "/state?atMicros=600000000")) {
            assertThat(api.get(N + path, 200)).as(path).isNotEmpty();
        }
    }

    private static void refuse(DescribedApi api, DescribedApi stranger) throws Exception {
        stranger.get(N, 401);
        stranger.get("/metrics", 401);
        api.get("/api/networks/other", 404);
        api.get(N + "/plans/100000", 404);
        api.get(N + "/windows?limit=-1", 400);
        api.get("/assets/missing.js", 404);
        api.get("/assets/types.d.ts", 404);
        api.send("POST", N + "/plans/1/approval", "", 409);
        api.send("PATCH", N + "/policy", "{'rsa': 'unheard-of'}", 400);
    }
}
