package io.flextwin.app.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.history.LogFile;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Records;
import io.flextwin.avro.LinkState;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Route;
import io.flextwin.core.network.Topology;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.producers.Clock;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Cursor;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.history.Changelogs;
import io.flextwin.streams.store.Tables;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One {@code serve} with its own broker, used over HTTP and from the command line. */
class LiveTwinIT {
    private static final String TOKEN = "a-token-for-the-tests";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final NetworkSpec PAIR =
            NetworkSpec.of(new Topology("pair", List.of("a", "b"), List.of(new Link("a", "b", 1))), 6);

    @TempDir
    static Path folder;

    private static Launched twin;
    private static Cluster cluster;
    private static String where;

    @BeforeAll
    static void serve() throws IOException {
        twin = new Launched(
                folder,
                Map.of("FLEXTWIN_TOKEN", TOKEN),
                "serve --port 0 --broker-port 0 --registry-port 0 --allow-host twin.example --topology nsfnet --window 1 --clock");
        cluster = twin.cluster();
        where = twin.where();
    }

    @AfterAll
    static void stop() throws Exception {
        assertThat(twin.stop()).isZero();
        assertThat(twin.output()).doesNotContain(TOKEN, "ERROR");
    }

    @Test
    void aPostedSetUpIsDecidedAtWallTimeAndItsRetryChangesNothing() throws Exception {
        String batch = """
                {"type": "setup", "id": "Zürich 1", "source": "1", "destination": "14", "gbps": 100}
                {"type": "setup", "id": "wide", "source": "1", "destination": "2", "slots": 400}
                {"type": "teardown", "id": "Zürich 1"}
                """;
        long before = Clock.now();

        JsonNode first = post("default", batch);
        JsonNode again = post("default", batch);

        assertThat(first.findValuesAsText("outcome")).containsExactly("established", "blocked", "released");
        assertThat(first.at("/0/fact/timeMicros").asLong()).isBetween(before, Clock.now());
        assertThat(again.findValues("fact")).isEqualTo(first.findValues("fact"));
        assertThat(again.findValuesAsText("repeat")).containsOnly("true");
        assertThat(twin.json("/api/networks/default").at("/totals/requests").asInt())
                .isEqualTo(2);
        assertThat(twin.json("/api/networks/default/connections/wide/history")
                        .at("/0/text")
                        .asText())
                .startsWith("blocked (no-capacity)");
        assertThat(post("default", "{\"type\": \"teardown\", \"id\": \"never\"}")
                        .at("/0/detail")
                        .asText())
                .startsWith("unknown-id");
    }

    @Test
    void aRetriedBatchThatResizesAConnectionLeavesItUp() throws Exception {
        define("resize", Policy.of("ksp-ff", "none"));
        post("resize", setUp("a", 2));
        String batch = """
      {"type": "teardown", "id": "a"}
      {"type": "teardown", "id": "new"}
      """ + setUp("a", 4) + setUp("new", 1);

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(post("resize", batch).findValuesAsText("outcome"))
                    .containsExactly("released", "rejected", "established", "established");
        }

        assertThat(twin.json("/api/networks/resize/connections").findValuesAsText("slots"))
                .containsExactly("4", "1");
    }

    @Test
    void theClockClosesWindowsWhileTrafficIsIdle() throws Exception {
        long now = Clock.now();

        await().atMost(Launched.PATIENCE)
                .until(() -> twin.json("/api/networks/default/windows?fromMicros=" + now)
                                .size()
                        >= 1);

        assertThat(twin.json("/api/networks/default/history")
                        .get("earliestMicros")
                        .asLong())
                .isBetween(now - Micros.HOUR, now);
    }

    @Test
    void nothingIsSentOfABatchWithAMistakeOrOfOneThatIsTooLarge() throws Exception {
        define("strict", Policy.of("ksp-ff", "none"));
        String good = "{\"type\": \"setup\", \"id\": \"x\", \"source\": \"a\", \"destination\": \"b\", \"slots\": 1}\n";

        HttpResponse<String> wrong = twin.post("/api/networks/strict/events", good + good.replace("\"b\"", "\"B2\""));
        HttpResponse<String> large = twin.post("/api/networks/strict/events", good + " ".repeat(4 << 20));

        assertThat(wrong.statusCode()).isEqualTo(400);
        assertThat(wrong.body()).contains("body:2", "B2");
        assertThat(large.statusCode()).isEqualTo(413);
        assertThat(twin.post("/api/networks/nowhere/events", good).statusCode()).isEqualTo(404);
        assertThat(twin.post("/api/networks/strict/events", good).statusCode()).isEqualTo(202);
        assertThat(Records.of(cluster, Topics.INPUTS, "strict")).hasSize(2);
    }

    @Test
    void aCallerWaitsWhileRoomIsMadeThoughNoClockIsRunning() throws Exception {
        define("room", Policy.of("ksp-ff", "hitless"));
        fragment("room");

        assertThat(post("room", setUp("c", 4)).at("/0/outcome").asText()).isIn("established", "deferred");

        await().atMost(Launched.PATIENCE)
                .until(() ->
                        post("room", setUp("c", 4)).at("/0/outcome").asText().equals("established"));
        assertThat(twin.json("/api/networks/room/plans/1/commands").findValuesAsText("outcome"))
                .containsExactly("done");
        long planned = twin.json("/api/networks/room/plans/1").get("timeMicros").asLong();
        assertThat(twin.json("/api/networks/room/state?atMicros=" + planned)
                        .at("/connections/0/firstSlot")
                        .asInt())
                .isEqualTo(2);
        assertThat(twin.json("/api/networks/room/state")
                        .at("/connections/0/firstSlot")
                        .asInt())
                .isNotEqualTo(2);
    }

    @Test
    void anAdvisedPlanMovesNothingUntilItIsApprovedAndThenOnce() throws Exception {
        define("advice", Policy.of("ksp-ff", "hitless"));
        assertThat(twin.send("PATCH", "/api/networks/advice/policy", "{\"limits\": {\"advisory\": true}}")
                        .statusCode())
                .isEqualTo(200);
        assertThat(twin.send("PATCH", "/api/networks/advice/policy", "{\"rsa\": \"best\"}")
                        .body())
                .contains("unknown", "best");
        fragment("advice");
        assertThat(post("advice", setUp("c", 4)).at("/0/outcome").asText()).isEqualTo("blocked");
        assertThat(twin.json("/api/networks/advice/plans").findValuesAsText("state"))
                .containsExactly("ADVISED");

        twin.post("/api/networks/advice/plans/1/approval?wait=true", "");
        assertThat(twin.post("/api/networks/advice/plans/1/approval?wait=true", "")
                        .body())
                .contains("\"repeat\":true");
        post("advice", "{\"type\": \"tick\", \"time\": " + (Clock.now() / Micros.SECOND + 2) + "}");

        assertThat(twin.json("/api/networks/advice/plans").findValuesAsText("state"))
                .containsExactly("APPROVED", "DONE");
        assertThat(post("advice", setUp("d", 4)).at("/0/outcome").asText()).isEqualTo("established");
        assertThat(twin.post("/api/networks/advice/plans/2/approval", "").statusCode())
                .isEqualTo(409);
    }

    @Test
    void aRunWithExternalDevicesAndASolverIsRecordedAndReplaysToIdenticalFacts() throws Exception {
        try (Launched devices = new Launched(folder, "devices --speed 200" + where);
                Launched producer = new Launched(
                        folder,
                        "produce --network lab --topology abilene --slots 24 --widths 1-4 --devices external --load 25 --speed 200 --defrag par-ilp --set releases=5 --move-timeout 86400"
                                + where)) {
            await().atMost(Launched.PATIENCE)
                    .until(() -> twin.get("/api/networks/lab/plans").body().split("DONE", -1).length > 2);
            assertThat(producer.stop()).isZero();
            await().atMost(Launched.PATIENCE)
                    .until(() ->
                            twin.json("/api/networks/lab").get("connections").asInt() == 0);
            assertThat(devices.stop()).isZero();
        }
        Path log = folder.resolve("lab.avro");

        assertThat(Invocation.of("record --network lab --data-dir " + folder.resolve("flextwin-data") + " " + log)
                        .err())
                .startsWith("recorded");
        Invocation replay = Invocation.of("replay " + log);
        assertThat(Invocation.of("replay --into replay-lab " + log + where).exitCode())
                .isZero();

        List<Sequenced<Fact>> facts = new ArrayList<>();
        try (Cursor<Sequenced<Fact>> recorded = LogFile.open(log).facts()) {
            recorded.forEachRemaining(facts::add);
        }
        assertThat(facts)
                .extracting(Sequenced::value)
                .hasAtLeastOneElementOfType(Fact.ProposalReceived.class)
                .hasAtLeastOneElementOfType(Fact.MoveCompleted.class);
        assertThat(replay.err()).contains("facts are identical");
        assertThat(Records.await(cluster, Topics.FACTS, "replay-lab", all -> all.size() >= facts.size()))
                .isEqualTo(facts);
        assertThat(Invocation.of("replay --into replay-lab " + log + where).err())
                .contains("exists");
    }

    @Test
    void verifyPassesAndThenNamesWhatWasForged() throws Exception {
        define("forged", Policy.of("ksp-ff", "none"));
        post("forged", setUp("x", 2));
        LinkState link = Records.await(
                        cluster,
                        Topics.LINK_STATE,
                        "forged/0",
                        all -> all.stream().anyMatch(state -> state.getLitSlots() == 2))
                .stream()
                .reduce((old, last) -> last)
                .orElseThrow();
        String verify = "verify --network forged" + where;
        assertThat(Invocation.of(verify).out())
                .contains("the stores agree", "2 inputs rerun to the same", "verified 1 network");

        forge(
                Topics.LINK_STATE.name(),
                "forged/0",
                cluster.serdes().of(Topics.LINK_STATE),
                LinkState.newBuilder(link).setLitSlots(3).build());
        assertThat(Invocation.of(verify))
                .returns(1, Invocation::exitCode)
                .extracting(Invocation::out)
                .asString()
                .contains("fibre 0", "litSlots is 3 in the link-state topic, but 2 in the folded facts");
        forge(Topics.LINK_STATE.name(), "forged/0", cluster.serdes().of(Topics.LINK_STATE), link);

        Connection real =
                new Changelogs(cluster).rows(Tables.CONNECTIONS, "forged").get(0);
        forge(
                Tables.CONNECTIONS.changelog(),
                "forged/0",
                Tables.CONNECTIONS.serde().apply(cluster.serdes()),
                Optional.of(real.at(new Placement(real.placement().route(), 1, 2), false)));
        assertThat(Invocation.of(verify).out())
                .contains("connections[id \"x\"].placement.firstSlot is 1 in the stores, but 0 in the folded facts");

        long last = twin.json("/api/networks/forged").get("sequence").asLong();
        forge(
                Topics.FACTS.name(),
                "forged",
                cluster.serdes().of(Topics.FACTS),
                new Sequenced<>(last + 1, new Fact.Forgotten(0, "x")));
        assertThat(Invocation.of(verify).out())
                .contains("the stores are at fact " + last + ", but the facts end at " + (last + 1));
        forge(
                Topics.FACTS.name(),
                "forged",
                cluster.serdes().of(Topics.FACTS),
                new Sequenced<>(last, new Fact.Forgotten(0, "x")));
        assertThat(Invocation.of(verify).out())
                .contains("the facts end at " + last + ", in " + (last + 2) + " records");
    }

    @Test
    void verifyFindsLinksThatWereRightOnceAndHaveNotFollowedTheFacts() throws Exception {
        define("stale", Policy.of("ksp-ff", "none"));
        LinkState unlit = Records.await(cluster, Topics.LINK_STATE, "stale/0", all -> !all.isEmpty())
                .get(0);
        post("stale", setUp("x", 2));
        // The links may lack the facts of the last second.
        Thread.sleep(1_500);
        post("stale", setUp("y", 1));
        Records.await(
                cluster,
                Topics.LINK_STATE,
                "stale/0",
                all -> all.get(all.size() - 1).getLitSlots() == 3);

        forge(Topics.LINK_STATE.name(), "stale/0", cluster.serdes().of(Topics.LINK_STATE), unlit);

        assertThat(Invocation.of("verify --network stale" + where).out()).contains("DIFFERENT: fibre 0 after fact");
    }

    @Test
    void aDataFolderIsReadInPlaceOfAConfiguredClusterOnlyIfAFlagNamesIt() {
        define("kept", Policy.of("ksp-ff", "none"));
        Path missing = folder.resolve("missing");
        Map<String, String> both = Map.of(
                "FLEXTWIN_BOOTSTRAP_SERVERS", cluster.bootstrapServers(),
                "FLEXTWIN_SCHEMA_REGISTRY", cluster.serdes().registry().toString(),
                "FLEXTWIN_DATA_DIR", missing.toString());
        Records.await(cluster, Topics.FACTS, "kept", facts -> !facts.isEmpty());

        assertThat(Invocation.of(both, "inspect --network kept").out()).contains("kept (pair)");
        assertThat(Invocation.of(both, "inspect --network kept --data-dir " + missing)
                        .err())
                .contains("there is no such folder");
    }

    @Test
    void aSolversPlanThatIsTooLargeForARecordIsAnsweredAsAFailure() throws Exception {
        Route route = new Route(List.of("a", "b"), 0);
        List<Connection> scattered = IntStream.range(0, 3)
                .mapToObj(i -> new Connection(
                        String.valueOf(i).repeat(Topics.LARGEST_INPUT / 3),
                        new Placement(route, 2 * i + 1, 1),
                        i,
                        false))
                .toList();
        Policy movingAll = Policy.of("ksp-ff", "df-ft-fr").with("ratio", "1");

        forge(
                Topics.PLAN_REQUESTS.name(),
                "large",
                cluster.serdes().of(Topics.PLAN_REQUESTS),
                new PlanRequest(1, 0, "asked", PAIR, movingAll, scattered, List.of(), 9, Set.of()));

        assertThat(Records.await(cluster, Topics.INPUTS, "large", all -> !all.isEmpty()))
                .singleElement()
                .asString()
                .contains("its plan is too large for one record");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /api/networks               | Host: localhost                                           | false | 401
            GET /metrics                    | Host: localhost                                           | false | 401
            GET /api/networks               | Host: localhost;Authorization: Bearer a-token-for-the-test | false | 401
            GET /health/ready               | Host: anything.example                                    | false | 200
            GET /                           | Host: localhost;Sec-Fetch-Site: cross-site                | false | 200
            GET /api/networks               | Host: twin.example;Origin: https://twin.example           | true  | 200
            GET /api/networks               | Host: rebound.example                                     | true  | 403
            GET /api/networks               | Host: 127.0.0.1.rebound.example                           | true  | 403
            GET /api/networks               | Host: localhost;Sec-Fetch-Site: cross-site                | true  | 403
            POST /api/networks/default/events | Host: localhost;Origin: https://other.example           | true  | 403
            POST /api/networks/default/events | Host: localhost:80;Origin: http://localhost:81          | true  | 403
            POST /api/networks/default/events | Host: localhost;Origin: null                            | true  | 403
            """)
    void onlyItsOwnPageAndHoldersOfTheTokenGetIn(String request, String headers, boolean withToken, int status)
            throws IOException {
        assertThat(statusOf(twin.url(), request, headers + (withToken ? ";Authorization: Bearer " + TOKEN : "")))
                .isEqualTo(status);
    }

    @Test
    void noOtherWebSiteReachesTheRegistry() throws IOException {
        URI registry = cluster.serdes().registry();

        assertThat(statusOf(registry, "GET /subjects", "Host: localhost")).isEqualTo(200);
        assertThat(statusOf(registry, "GET /subjects", "Host: rebound.example")).isEqualTo(403);
        assertThat(statusOf(registry, "POST /subjects/x/versions", "Host: localhost;Origin: https://other.example"))
                .isEqualTo(403);
    }

    @Test
    void aStartThatWouldBeUnsafeOrInTheWayIsRefusedAndTheTwinGoesOn() throws Exception {
        Path other = folder.resolve("other");
        Path later = Files.createDirectories(folder.resolve("later"));
        Files.writeString(later.resolve("format"), "2\n");
        String free = " --broker-port 0 --registry-port 0 --data-dir ";

        assertThat(Invocation.of("serve --host 0.0.0.0 --port 0" + free + other).err())
                .contains("needs a token");
        assertThat(Invocation.of("serve --token short --port 0" + free + other).err())
                .contains("at least 16");
        assertThat(Invocation.of("serve --port " + twin.url().getPort() + free + other)
                        .err())
                .contains("cannot listen on port " + twin.url().getPort());
        assertThat(Invocation.of("serve --port 0" + free + folder.resolve("flextwin-data"))
                        .err())
                .contains("is in use by another flextwin");
        assertThat(Invocation.of("serve --port 0" + free + later).err()).contains("has format 2");
        assertThat(other).doesNotExist();
        assertThat(twin.get("/health/ready").statusCode()).isEqualTo(200);
    }

    /** The JDK's client will not send a Host of our choosing. */
    private static int statusOf(URI server, String request, String headers) throws IOException {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers.replace(";", "\r\n") + "\r\nContent-Length: 0\r\n\r\n")
                            .getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    private static <V> void forge(String topic, String key, Serde<V> serde, V value) throws Exception {
        Map<String, Object> settings = cluster.clientSettings();
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, 2 * Topics.LARGEST_INPUT);
        try (KafkaProducer<String, V> producer =
                new KafkaProducer<>(settings, new StringSerializer(), serde.serializer())) {
            producer.send(new ProducerRecord<>(topic, key, value)).get();
        }
    }

    private static void define(String network, Policy policy) {
        try (InputWriter writer = new InputWriter(cluster, network)) {
            writer.accept(new Input.DefineNetwork(0, PAIR, policy));
        }
        await().atMost(Launched.PATIENCE)
                .until(() -> twin.get("/api/networks/" + network).statusCode() == 200);
    }

    /** Leaves only the middle two slots lit. */
    private static void fragment(String network) throws Exception {
        post(network, setUp("a", 2) + setUp("b", 2) + "{\"type\": \"teardown\", \"id\": \"a\"}");
    }

    private static String setUp(String id, int slots) {
        return "{\"type\": \"setup\", \"id\": \"" + id + "\", \"source\": \"a\", \"destination\": \"b\", \"slots\": "
                + slots + "}\n";
    }

    private static JsonNode post(String network, String events) throws Exception {
        HttpResponse<String> answer = twin.post("/api/networks/" + network + "/events?wait=true", events);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return JSON.readTree(answer.body()).get("results");
    }
}
