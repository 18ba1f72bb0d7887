package io.flextwin.app.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.cli.Flextwin;
import io.flextwin.app.history.FormatVersion;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.avro.LogEntry;
import io.flextwin.avro.StoredKeptPlan;
import io.flextwin.avro.StoredReceipt;
import io.flextwin.avro.StoredTwin;
import io.flextwin.schemas.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What earlier releases have stored and promised, one folder of fixtures for each format. */
class ReleasedFormatsIT {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final ObjectMapper JSON = new ObjectMapper();

    static IntStream formats() {
        return IntStream.rangeClosed(1, FormatVersion.CURRENT);
    }

    /** Those of the topics, the stores and the logs, by their full names. */
    static Map<String, Schema> schemas() {
        Map<String, Schema> schemas = new TreeMap<>();
        Stream.concat(
                        Topics.ALL.stream().map(topic -> topic.codec().schema()),
                        Stream.of(
                                LogEntry.getClassSchema(),
                                StoredTwin.getClassSchema(),
                                StoredKeptPlan.getClassSchema(),
                                StoredReceipt.getClassSchema()))
                .forEach(schema -> schemas.put(schema.getFullName(), schema));
        return schemas;
    }

    static List<String> commandsAndOptions() {
        return Flextwin.commandLine().getSubcommands().entrySet().stream()
                .flatMap(command -> command.getValue().getCommandSpec().options().stream()
                        .map(option -> command.getKey() + " " + option.longestName()))
                .sorted()
                .toList();
    }

    static List<String> routes(Launched twin) throws Exception {
        return twin.json("/openapi.json").get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(method -> !method.equals("parameters"))
                        .map(method -> method + " " + path.getKey()))
                .sorted()
                .toList();
    }

    /** Each as its name and the names of its labels. */
    static List<String> metrics(Launched twin) throws Exception {
        return twin.get("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("flextwin_"))
                .map(line -> line.replaceAll("=\"[^\"]*\"", "").replaceFirst(" \\S+$", ""))
                .distinct()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void todaysSchemasReadAllThatTheEarlierOnesWrote(int format) throws IOException {
        JsonNode earlier = JSON.readTree(fixture(format, "schemas.json").toFile());

        assertThat(earlier)
                .isNotEmpty()
                .allSatisfy(text -> assertThat(conflicts(text.toString())).isEmpty());
    }

    @Test
    void aSchemaThatLacksAFieldWithNoDefaultIsFound() {
        String withoutSequence =
                Topics.FACTS.codec().schema().toString().replaceFirst("\"name\":\"sequence\"", "\"name\":\"number\"");

        assertThat(conflicts(withoutSequence)).containsExactly("READER_FIELD_MISSING_DEFAULT_VALUE: sequence");
    }

    private static List<String> conflicts(String written) {
        Schema writer = new Schema.Parser().parse(written);
        return SchemaCompatibility.checkReaderWriterCompatibility(schemas().get(writer.getFullName()), writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(conflict -> conflict.getType() + ": " + conflict.getMessage())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void noCommandOrOptionIsGone(int format) throws IOException {
        assertThat(commandsAndOptions()).containsAll(Files.readAllLines(fixture(format, "commands.txt")));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void itsLogsFoldToTheSameStateAndTheirInputsCanBeRun(int format) throws IOException {
        for (String log : List.of("log.avro", "log.jsonl.gz")) {
            assertHasAllOf(
                    Invocation.of("inspect --json " + fixture(format, log)).json(), state(format));
            assertThat(Invocation.of("compare --defrag none,hitless " + fixture(format, log))
                            .exitCode())
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void itsDataFolderVerifiesAndATwinGoesOnFromIt(int format, @TempDir Path folder) throws Exception {
        Path data = folder.resolve("flextwin-data");
        unzip(fixture(format, "data-folder.zip"), data);

        try (Launched twin = new Launched(folder, "serve --port 0 --broker-port 0 --registry-port 0")) {
            assertHasAllOf(twin.json("/api/networks/default/state"), state(format));
            assertThat(routes(twin)).containsAll(Files.readAllLines(fixture(format, "routes.txt")));
            await().atMost(Launched.PATIENCE)
                    .untilAsserted(() ->
                            assertThat(metrics(twin)).containsAll(Files.readAllLines(fixture(format, "metrics.txt"))));
            assertThat(twin.get("/metrics").body().lines())
                    .containsAll(Files.readAllLines(fixture(format, "counts.txt")));

            assertThat(twin.post(
                                    "/api/networks/default/events?wait=true",
                                    Files.readString(fixture(format, "posted.json")))
                            .body())
                    .contains("\"repeat\":true");
            twin.post("/api/networks/default/events?wait=true", "{\"type\": \"tick\", \"time\": 86400}");
            assertThat(state(format).get("runningPlans")).isNotEmpty();
            assertThat(twin.json("/api/networks/default/plans/" + state(format).at("/runningPlans/0"))
                            .get("state")
                            .asText())
                    .isEqualTo("DONE");
            assertThat(Invocation.of("verify --no-rerun --data-dir " + data).out())
                    .contains("facts 1 to", "the stores agree", "verified 1 network");
        }
    }

    /** Later releases may add fields. */
    private static void assertHasAllOf(JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.properties().forEach(field -> assertHasAllOf(now.path(field.getKey()), field.getValue()));
        } else if (then.isArray()) {
            assertThat(now).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(at -> assertHasAllOf(now.get(at), then.get(at)));
        } else {
            assertThat(now).isEqualTo(then);
        }
    }

    private static JsonNode state(int format) throws IOException {
        return JSON.readTree(fixture(format, "state.json").toFile());
    }

    private static Path fixture(int format, String name) {
        return RELEASED.resolve("format-" + format).resolve(name);
    }

    private static void unzip(Path archive, Path target) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Path file = target.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
    }
}
