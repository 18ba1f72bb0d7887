package io.flextwin.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    private static final String NETWORK = "/api/networks/default";

    @Test
    void theDemoDefragmentsAnswersStopsCleanlyAndGoesOnFromItsFolder(@TempDir Path folder) throws Exception {
        String command = "demo --port 0 --data-dir data --speed 1500";
        long factsBefore;
        try (Launched demo = new Launched(folder, command)) {
            demo.awaitOutput("plan 1: \\d+ moves? in \\d+ steps?");

            assertThat(demo.get("/health/ready").statusCode()).isEqualTo(200);
            assertThat(demo.get("/").body()).contains("<title>flextwin</title>");
            assertThat(demo.json("/api/networks").findValuesAsText("id")).containsExactly("default");
            assertThat(demo.json(NETWORK + "/links"))
                    .hasSize(44)
                    .anyMatch(link -> link.at("/lit/0/slots").asInt() > 0);
            assertThat(demo.json(NETWORK + "/connections").size()).isGreaterThan(100);
            assertThat(demo.json(NETWORK + "/windows?limit=3"))
                    .hasSize(3)
                    .allMatch(window -> window.get("utilization").asDouble() > 0);
            assertThat(demo.json(NETWORK + "/plans").at("/0/planner").asText()).isEqualTo("make-room");
            assertThat(demo.json(NETWORK + "/plans/1")
                            .at("/moves/0/move/after/route")
                            .size())
                    .isGreaterThan(1);
            assertThat(demo.get("/metrics").body())
                    .containsPattern("flextwin_plans_total\\{network=\"default\"} [1-9]")
                    .contains("flextwin_link_utilization_ratio{", "jvm_memory_used_bytes{");
            assertThat(demo.get("/api/networks/other/links"))
                    .extracting(HttpResponse::statusCode, HttpResponse::body)
                    .containsExactly(404, "{\"error\":\"there is no network 'other'\"}");
            assertThat(demo.get(NETWORK + "/windows?limit=-1").statusCode()).isEqualTo(400);

            assertThat(Invocation.of("defrag --json " + demo.url())
                            .json()
                            .at("/plan/figures/lowerBound")
                            .asDouble())
                    .isPositive();

            try (Launched second = new Launched(folder, command)) {
                assertThat(second.awaitExit()).isEqualTo(2);
                assertThat(second.output()).contains("is in use by another flextwin");
            }
            factsBefore = demo.json(NETWORK).get("sequence").asLong();
            assertThat(demo.stop()).isZero();
            assertThat(demo.output()).endsWith("flextwin has stopped\n").doesNotContain("ERROR", "Exception");
        }
        try (Launched again = new Launched(folder, command)) {
            long resumed = again.json(NETWORK).get("sequence").asLong();
            await().atMost(Launched.PATIENCE)
                    .until(() -> again.json(NETWORK).get("sequence").asLong() > resumed + 2_000);

            assertThat(resumed).isGreaterThanOrEqualTo(factsBefore);
            assertThat(again.get("/metrics")
                            .body()
                            .lines()
                            .filter(line -> line.startsWith("flextwin_dead_letters_total")))
                    .isNotEmpty()
                    .allMatch(line -> line.endsWith(" 0.0"));
        }
    }
}
