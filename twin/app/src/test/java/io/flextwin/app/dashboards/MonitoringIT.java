package io.flextwin.app.dashboards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Ports;
import io.flextwin.app.testing.Program;
import io.flextwin.app.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The dashboards and the alerts, against a real Prometheus that scrapes a real twin. */
class MonitoringIT {
    private static final List<String> DASHBOARDS = List.of("overview", "spectrum", "defragmentation", "pipeline");
    private static final String TOKEN = "a-token-for-the-test";
    private static final Pattern LABEL_VALUES = Pattern.compile("label_values\\((.*), (\\w+)\\)");

    @Test
    void everyPanelVariableAndRuleFindsItsData(@TempDir Path folder) throws Exception {
        Path promtool = Tools.require("promtool");
        Map<String, String> environment = Map.of(
                "FLEXTWIN_TOKEN", TOKEN,
                "FLEXTWIN_BROKER_PORT", String.valueOf(Ports.free()),
                "FLEXTWIN_REGISTRY_PORT", String.valueOf(Ports.free()));
        try (Launched twin = new Launched(
                        folder, environment, "serve --port 0 --topology nsfnet --slots 100 --defrag df-at-ar");
                Prometheus prometheus = new Prometheus(folder, twin.url(), TOKEN)) {
            prometheus.awaitReady();
            // A rate needs a scrape from before the traffic.
            awaitData(prometheus, "flextwin_requests_total");
            drive(twin, environment);
            awaitData(prometheus, "flextwin_down_links == 1");
            awaitData(prometheus, "ALERTS{alertname='FlextwinDeadLetters', alertstate='firing', reason='unknown-id'}");
            awaitData(prometheus, "ALERTS{alertname='FlextwinLinkDown', network='default'}");

            for (String name : DASHBOARDS) {
                requireData(dashboard(name), prometheus);
            }
            assertThat(prometheus.api("rules").findValuesAsText("health"))
                    .isNotEmpty()
                    .containsOnly("ok");
            for (String metric :
                    found(Files.readString(Prometheus.FILES.resolve("alerts.yml")), "\\b((flextwin|jvm)_\\w+)")) {
                assertThat(prometheus.query(metric)).as(metric).isNotEmpty();
            }
            String metrics = twin.get("/metrics").body();
            assertThat(metrics).doesNotContain(TOKEN);
            Files.writeString(folder.resolve("metrics"), metrics);
            assertThat(Program.output(folder, "sh", "-c", "\"$0\" check metrics < metrics", promtool))
                    .isEmpty();
        }
    }

    @Test
    void promtoolPassesTheRulesAndEachHasATestAndSaysWhatToDo() throws Exception {
        Path promtool = Tools.require("promtool");
        Program.output(Prometheus.FILES, promtool, "check", "rules", "--lint-fatal", "alerts.yml");
        Program.output(Prometheus.FILES, promtool, "test", "rules", "alerts.test.yml");

        JsonNode rules =
                new YAMLMapper().readTree(Prometheus.FILES.resolve("alerts.yml").toFile());
        JsonNode tests = new YAMLMapper()
                .readTree(Prometheus.FILES.resolve("alerts.test.yml").toFile());
        List<String> alerts = rules.findValuesAsText("alert");
        assertThat(tests.findValuesAsText("alertname")).hasSameElementsAs(alerts);
        assertThat(rules.findValuesAsText("action")).hasSameSizeAs(alerts);
        assertThat(Files.readString(Launched.PROJECT.resolve("docs/operations.md")))
                .contains(alerts);
    }

    @ParameterizedTest
    @FieldSource("DASHBOARDS")
    void everyPanelHasAUnitADescriptionAndTheChosenDataSource(String name) throws IOException {
        JsonNode dashboard = dashboard(name);

        assertThat(dashboard.get("templating").findValuesAsText("name")).contains("datasource", "network");
        assertThat(dashboard.findValues("datasource"))
                .allMatch(source -> source.get("uid").asText().equals("${datasource}"));
        assertThat(dashboard.get("panels").findValuesAsText("id")).doesNotHaveDuplicates();
        assertThat(dashboard.get("panels")).isNotEmpty().allSatisfy(panel -> {
            assertThat(panel.path("description").asText()).isNotBlank();
            assertThat(panel.at("/fieldConfig/defaults/unit").asText()).isNotBlank();
            assertThat(panel.path("datasource")).isNotEmpty();
            assertThat(panel.path("targets")).isNotEmpty();
        });
    }

    /** Traffic that blocks and is defragmented, then a protected service, a stray teardown and a cut. */
    private static void drive(Launched twin, Map<String, String> environment) throws Exception {
        Invocation traffic = Invocation.of(environment, "produce --load 150 --requests 3000");
        assertThat(traffic.exitCode()).as(traffic.err()).isZero();
        assertThat(twin.post("/api/networks/default/events", """
                        {"type": "setup", "id": "safe", "source": 1, "destination": 2, "gbps": 100, "scheme": "dpp"}
                        {"type": "teardown", "id": "never set up"}
                        {"type": "link-down", "source": 1, "destination": 2}
                        """).statusCode()).isEqualTo(202);
    }

    /** Fills in the variables as Grafana would, and asks each query. */
    private static void requireData(JsonNode dashboard, Prometheus prometheus) throws Exception {
        Map<String, String> variables = new HashMap<>(Map.of("__rate_interval", "10m", "__range", "10m"));
        for (JsonNode variable : dashboard.at("/templating/list")) {
            if (variable.get("type").asText().equals("query")) {
                Matcher query =
                        LABEL_VALUES.matcher(filled(variable.get("query").asText(), variables));
                assertThat(query.matches()).isTrue();
                List<String> values = prometheus.labelValues(query.group(1), query.group(2));
                assertThat(values).as(query.group()).isNotEmpty();
                variables.put(
                        variable.get("name").asText(), variable.path("allValue").asText(values.get(0)));
            }
        }
        List<String> faults = new ArrayList<>();
        for (JsonNode target : dashboard.findParents("expr")) {
            String expression = filled(target.get("expr").asText(), variables);
            List<String> legend = found(target.get("legendFormat").asText(), "\\{\\{(\\w+)}}");
            List<JsonNode> series = prometheus.query(expression);
            if (series.isEmpty() || !legend.stream().allMatch(series.get(0).get("metric")::has)) {
                faults.add(expression);
            }
        }
        assertThat(faults)
                .as("queries without data, or without the labels of their legend")
                .isEmpty();
    }

    private static void awaitData(Prometheus prometheus, String query) {
        await(query)
                .atMost(Launched.PATIENCE)
                .until(() -> !prometheus.query(query).isEmpty());
    }

    private static String filled(String query, Map<String, String> variables) {
        return Pattern.compile("\\$(\\w+)").matcher(query).replaceAll(name -> variables.get(name.group(1)));
    }

    private static List<String> found(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }

    private static JsonNode dashboard(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Launched.PROJECT
                        .resolve("dashboards/grafana/dashboards/" + name + ".json")
                        .toFile());
    }
}
