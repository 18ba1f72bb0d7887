package io.flextwin.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Tools;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Fact;
import io.flextwin.schemas.NetworkLookup;
import io.flextwin.schemas.TopicReader;
import io.flextwin.schemas.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files, standard input and other languages' clients feed one {@code serve} with its embedded broker and registry. */
class OutsideTrafficIT {
    private static final Path NODE_MODULES = Launched.PROJECT.resolve(".ci/clients/node_modules");
    private static final Path DEBIAN_PYTHON = Path.of("/usr/bin/python3");
    private static final String STATE = "id,route,firstSlot,slots\nold,1>2,0,3\nkept,2>4,0,3";

    @TempDir
    static Path folder;

    private static Launched twin;
    private static String broker;
    private static String registry;

    @BeforeAll
    static void start() throws IOException {
        twin = new Launched(
                folder,
                "serve --port 0 --broker-port 0 --registry-port 0 --no-solver --topology nsfnet --state "
                        + write("s.csv", STATE));
        broker = twin.awaitOutput("  Kafka +(\\S+)\n");
        registry = twin.awaitOutput("schema registry +(\\S+)\n");
    }

    @AfterAll
    static void stop() {
        twin.close();
    }

    @Test
    void theJavaScriptInTheDocsSetsUpAConnection() throws Exception {
        Path node = Tools.require("node");
        if (!Files.isDirectory(NODE_MODULES.resolve("@confluentinc/schemaregistry"))) {
            Tools.missing("Confluent's JavaScript client, which .ci/run installs,");
        }
        Files.createSymbolicLink(folder.resolve("node_modules"), NODE_MODULES);

        assertSetsUp(node, write("connect.mjs", snippet("js")));
    }

    @Test
    void thePythonInTheDocsSetsUpAConnection() throws Exception {
        if (!Files.isExecutable(DEBIAN_PYTHON)
                || run(DEBIAN_PYTHON.toString(), "-c", "import confluent_kafka.avro, avro") != 0) {
            Tools.missing("Confluent's Python client");
        }

        assertSetsUp(DEBIAN_PYTHON, write("connect.py", snippet("python")));
    }

    @Test
    void serveLoadsItsStateAndItsSnapshotStartsASimulation() throws Exception {
        assertThat(ids("default")).contains("old", "kept");
        Path snapshot = write(
                "snapshot.json", twin.get("/api/networks/default/snapshot").body());
        Path trace = write("over.csv", "time,holding,route,firstSlot,slots\n1,1,1>2,2,1\n1,1,2>1,2,1");

        JsonNode run = Invocation.simulate("--state " + snapshot + " --trace " + trace);

        assertThat(run.get("discrepancies").asInt()).isEqualTo(1);
        assertThat(run.get("requests").asInt()).isEqualTo(1);
    }

    @Test
    void aLineOfStandardInputIsSentAsItComesAndStaysUpAfterAStop() throws Exception {
        long before = System.currentTimeMillis() * Micros.MILLISECOND;
        try (Launched producer = new Launched(folder, produce("live") + " --state s.csv --trace -")) {
            producer.type("type,id,source,destination,slots\nsetup,a,1,14,4\n");
            awaitIds("live", "old", "kept", "a");
            producer.type("setup,b,1,99,4\nteardown,old\n");
            awaitIds("live", "kept", "a");

            assertThat(producer.stop()).isEqualTo(2);
            assertThat(producer.output()).contains("standard input:3: unknown node '99'", "sent 1 requests");
        }
        assertThat(Invocation.of(produce("live") + " --trace " + write("end.csv", "time,type,id\n1,teardown,kept"))
                        .exitCode())
                .isZero();
        awaitIds("live", "a");
        assertThat(facts("live").get(0).time()).isGreaterThanOrEqualTo(before);
    }

    @Test
    void aLogWithDatesDefinesItsNetworkAtItsFirstEventAndAWrongOneSendsNothing() throws Exception {
        String log = "time,type,id,source,destination,slots\n2024-02-01T13:30:00Z,setup,a,1,2,4\n";

        Invocation wrong = Invocation.of(
                produce("dated") + " --trace " + write("wrong.csv", log + "2024-02-01T13:31:00Z,teardown,b"));
        assertThat(wrong.exitCode()).isEqualTo(2);
        assertThat(wrong.err()).contains("wrong.csv:3: no set-up with the id 'b' is open");
        assertThat(NetworkLookup.find(twin.cluster(), "dated")).isEmpty();

        assertThat(Invocation.of(produce("dated") + " --trace " + write("right.csv", log))
                        .exitCode())
                .isZero();
        awaitIds("dated", "a");
        await().atMost(Launched.PATIENCE).until(() -> !facts("dated").isEmpty());
        assertThat(facts("dated").get(0).time()).isEqualTo(1_706_794_200 * Micros.SECOND);
    }

    private static void assertSetsUp(Path interpreter, Path program) throws Exception {
        int exitCode = run(interpreter.toString(), program.toString(), broker, registry);

        assertThat(exitCode).as(Files.readString(folder.resolve("err"))).isZero();
        JsonNode fact = new ObjectMapper().readTree(folder.resolve("out").toFile());
        assertThat(fact.get("type").asText()).isEqualTo("Established");
        JsonNode connection =
                twin.json("/api/networks/default/connections/" + fact.get("id").asText());
        assertThat(connection.get("slots").asInt()).isEqualTo(4);
        assertThat(fact.get("placement").get("firstSlot").asInt())
                .isEqualTo(connection.get("firstSlot").asInt());
    }

    private static int run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            assertThat(process.waitFor(Launched.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("it has ended")
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    private static String snippet(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Launched.PROJECT.resolve("docs/events.md")));
        assertThat(block.find()).as("a block of %s", language).isTrue();
        return block.group(1);
    }

    private static String produce(String network) {
        return "produce --topology nsfnet --network " + network + " --bootstrap-servers " + broker
                + " --schema-registry " + registry;
    }

    private static void awaitIds(String network, String... expected) {
        await().atMost(Launched.PATIENCE)
                .untilAsserted(() -> assertThat(ids(network)).containsExactlyInAnyOrder(expected));
    }

    private static List<String> ids(String network) throws Exception {
        return twin.json("/api/networks/" + network + "/snapshot")
                .get("connections")
                .findValuesAsText("id");
    }

    private static List<Fact> facts(String network) throws Exception {
        List<Fact> facts = new ArrayList<>();
        try (var reader = new TopicReader<>(twin.cluster(), Topics.FACTS)) {
            reader.readToEnd(network::equals, (key, fact) -> facts.add(fact.value()));
        }
        return facts;
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
