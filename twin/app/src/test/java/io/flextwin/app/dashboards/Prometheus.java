package io.flextwin.app.dashboards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Ports;
import io.flextwin.app.testing.Tools;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A real Prometheus with the project's configuration, pointed at a twin of the test's. */
final class Prometheus implements AutoCloseable {
    static final Path FILES = Launched.PROJECT.resolve("dashboards/prometheus");

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final String address = "127.0.0.1:" + Ports.free();
    private final Path log;
    private final Process process;

    Prometheus(Path folder, URI twin, String token) throws IOException {
        String config = Files.readString(FILES.resolve("prometheus.yml"));
        assertThat(config).containsOnlyOnce("targets: [\"twin:8080\"]");
        Files.copy(FILES.resolve("alerts.yml"), folder.resolve("alerts.yml"));
        Files.writeString(folder.resolve("token"), token);
        Files.writeString(
                folder.resolve("prometheus.yml"),
                config.replace("twin:8080", twin.getAuthority())
                        .replace("/prometheus/flextwin-token", "token")
                        .replaceAll("_interval: \\d+s", "_interval: 3s"));
        log = folder.resolve("prometheus.log");
        process = new ProcessBuilder(
                        Tools.require("prometheus").toString(),
                        "--config.file=prometheus.yml",
                        "--storage.tsdb.path=prometheus",
                        "--web.listen-address=" + address)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    void awaitReady() throws IOException {
        await().atMost(Launched.PATIENCE)
                .until(() -> !process.isAlive() || Files.readString(log).contains("Server is ready"));
        assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    }

    /** The series of a query that have a number. */
    List<JsonNode> query(String expression) throws IOException, InterruptedException {
        return api("query?query=" + URLEncoder.encode(expression, UTF_8))
                .get("result")
                .valueStream()
                .filter(series -> !series.at("/value/1").asText().matches("NaN|.Inf"))
                .toList();
    }

    List<String> labelValues(String selector, String label) throws IOException, InterruptedException {
        return api("label/" + label + "/values?match%5B%5D=" + URLEncoder.encode(selector, UTF_8))
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    JsonNode api(String route) throws IOException, InterruptedException {
        HttpResponse<String> answer = HTTP.send(
                HttpRequest.newBuilder(URI.create("http://" + address + "/api/v1/" + route))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as("%s: %s", route, answer.body()).isEqualTo(200);
        return new ObjectMapper().readTree(answer.body()).get("data");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
