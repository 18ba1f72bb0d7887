package io.flextwin.app.live;

import static io.flextwin.app.testing.Workload.NSFNET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.run.MemoryRunner;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Records;
import io.flextwin.app.testing.Reference;
import io.flextwin.app.verify.Verifier;
import io.flextwin.avro.DeadLetter;
import io.flextwin.avro.LinkState;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.state.StateObserver;
import io.flextwin.formats.trace.Scene;
import io.flextwin.formats.trace.TraceReader;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Topic;
import io.flextwin.schemas.Topics;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A twin, its producers and its devices as users start them, on one real broker that is outside them all. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KafkaIT {
    @TempDir
    static Path folder;

    private Broker broker;
    private Cluster cluster;
    private String where;
    private Launched twin;

    /** Where the suite runs. */
    record Broker(String bootstrapServers, URI registry, Runnable stop) {}

    Broker startBroker() {
        EmbeddedKafka kafka = EmbeddedKafka.start(folder.resolve("broker"), "127.0.0.1", 0, 0);
        return new Broker(kafka.bootstrapServers(), kafka.registryUrl(), kafka::close);
    }

    @BeforeAll
    void start() throws IOException {
        broker = startBroker();
        where = " --bootstrap-servers " + broker.bootstrapServers() + " --schema-registry " + broker.registry();
        serve();
    }

    private void serve() throws IOException {
        twin = new Launched(folder, "serve --port 0 --partitions 2" + where);
        cluster = twin.cluster();
    }

    @AfterAll
    void stop() {
        twin.close();
        broker.stop().run();
    }

    @Test
    void aTwinThatIsKilledMidwayCommitsTheFactsOfMemoryInTheSameOrder() throws Exception {
        Input.DefineNetwork definition =
                new Input.DefineNetwork(0, NSFNET, Policy.of("fma", "df-at-ar").with(SolverDrive.WORKER));
        List<Sequenced<Fact>> expected = new ArrayList<>();
        try (TraceReader trace = TraceReader.open(Reference.NSFNET_TRACE, Scene.of(NSFNET))) {
            new MemoryRunner()
                    .run(
                            definition,
                            trace,
                            (sequence, fact) -> expected.add(new Sequenced<>(sequence, fact)),
                            done -> {});
        }

        produce("--network trace --topology nsfnet --defrag df-at-ar --trace " + Reference.NSFNET_TRACE);
        awaitRecords(Topics.FACTS, "trace", facts -> facts.size() > 2_000);
        twin.kill();
        serve();

        assertThat(expected).anyMatch(fact -> fact.value() instanceof Fact.MoveCompleted);
        assertThat(awaitRecords(Topics.FACTS, "trace", facts -> facts.size() >= expected.size()))
                .isEqualTo(expected);
        assertThat(awaitRecords(Topics.PLANS, "trace", plans -> true))
                .isEqualTo(of(expected, Fact.PlanStarted.class)
                        .map(Fact.PlanStarted::plan)
                        .toList());
        assertThat(awaitRecords(Topics.WINDOWS, "trace", windows -> true))
                .isEqualTo(of(expected, Fact.WindowClosed.class)
                        .map(Fact.WindowClosed::window)
                        .toList());
        assertThat(twin.json("/api/networks/trace").at("/totals/requests").asInt())
                .isEqualTo(10_000);
    }

    @Test
    void withDevicesInAProcessOfTheirOwnAPlanCompletesThroughTheTopics() throws Exception {
        try (Launched devices = new Launched(folder, "devices --speed 100" + where)) {
            devices.awaitOutput("the devices are ready");
            try (Launched producer = new Launched(
                    folder,
                    "produce --network live --topology nsfnet --devices external --load 150 --speed 100 --defrag df-ft-fr --set interval=3 --move-timeout 86400"
                            + where)) {
                awaitRecords(
                        Topics.FACTS,
                        "live",
                        facts -> of(facts, Fact.PlanEnded.class).findAny().isPresent());
                assertThat(producer.stop()).isZero();
            }
            await().atMost(Launched.PATIENCE)
                    .until(() ->
                            twin.json("/api/networks/live").get("connections").asInt() == 0);
            assertThat(devices.stop()).isZero();
        }

        List<Input> inputs = awaitRecords(Topics.INPUTS, "live", all -> true);
        List<Sequenced<Fact>> expected = new ArrayList<>();
        Twin rerun = Twin.define(
                (Input.DefineNetwork) inputs.get(0),
                Devices.EXTERNAL,
                (sequence, fact) -> expected.add(new Sequenced<>(sequence, fact)),
                StateObserver.NONE);
        inputs.forEach(rerun::handle);
        List<Sequenced<Fact>> facts = awaitRecords(Topics.FACTS, "live", all -> all.size() >= expected.size());
        Verifier verifier = new Verifier();
        inputs.forEach(verifier::onInput);
        facts.forEach(fact -> verifier.onFact(fact.sequence(), fact.value()));

        verifier.requireAtRest();
        assertThat(facts).isEqualTo(expected);
        assertThat(of(facts, Fact.MoveCompleted.class)).isNotEmpty().anyMatch(done -> done.darkMicros() == 1);
        assertThat(of(facts, Fact.PlanEnded.class)).noneMatch(Fact.PlanEnded::failed);
    }

    @Test
    void badRecordsGoToDeadLettersWithTheirReasonAndBytesAndTheStreamGoesOn() throws Exception {
        Serializer<Input> avro = cluster.serdes().of(Topics.INPUTS).serializer();
        Function<Input, byte[]> bytes = input -> avro.serialize(Topics.INPUTS.name(), input);
        byte[] first = bytes.apply(new Input.SetUp(1, "first", "1", "2", 4));
        List<byte[]> bad = List.of(
                "not Avro".getBytes(StandardCharsets.UTF_8),
                new byte[] {0, 0, 0, 77, 77, 2},
                Arrays.copyOf(first, first.length - 5),
                bytes.apply(new Input.SetUp(2, "far", "1", "Atlantis", 4)),
                bytes.apply(new Input.SetUp(3, "thin", "1", "2", 0)),
                first);
        List<byte[]> values = new ArrayList<>(
                List.of(bytes.apply(new Input.DefineNetwork(0, NSFNET, Policy.of("ksp-ff", "none"))), first));
        values.addAll(bad);
        values.add(bytes.apply(new Input.SetUp(4, "last one/ü", "1", "2", 3)));
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(cluster.clientSettings(), new StringSerializer(), new ByteArraySerializer())) {
            for (byte[] value : values) {
                producer.send(new ProducerRecord<>(Topics.INPUTS.name(), "dirty", value))
                        .get();
            }
        }

        List<Sequenced<Fact>> facts = awaitRecords(Topics.FACTS, "dirty", all -> all.size() >= 3);
        List<DeadLetter> letters = awaitRecords(Topics.DEAD_LETTERS, "dirty", all -> all.size() >= bad.size());

        assertThat(of(facts, Fact.Established.class).map(Fact.Established::id)).containsExactly("first", "last one/ü");
        assertThat(letters)
                .extracting(DeadLetter::getReason)
                .containsExactly(
                        "undecodable", "undecodable", "undecodable", "unknown-node", "bad-width", "duplicate-id");
        assertThat(letters)
                .extracting(DeadLetter::getValue)
                .isEqualTo(bad.stream().map(ByteBuffer::wrap).toList());
        assertThat(letters.get(3).getDetail()).startsWith("unknown node 'Atlantis'");
        assertThat(awaitRecords(
                        Topics.LINK_STATE, "dirty/0", all -> all.stream().anyMatch(link -> link.getSequence() == 3)))
                .extracting(LinkState::getLitSlots)
                .isSubsetOf(0, 4, 7)
                .endsWith(7);
        assertThat(twin.json("/api/networks/dirty/connections/last%20one%2F%C3%BC")
                        .get("firstSlot")
                        .asInt())
                .isEqualTo(4);
        assertThat(twin.get("/metrics").body())
                .containsPattern("flextwin_dead_letters_total\\{partition=\"\\d\",reason=\"undecodable\"} 3.0");
    }

    @Test
    void aSecondRunOfTheProducerFollowsTheFirstAndCannotRedefineTheNetwork() throws Exception {
        produce("--network twice --topology nsfnet --slots 40 --load 20 --requests 50 --defrag none");

        produce("--network twice --load 20 --requests 50 --rsa mmusi");
        List<Sequenced<Fact>> facts = awaitRecords(Topics.FACTS, "twice", all -> endings(all) == 100);

        Invocation other = Invocation.of("produce --network twice --slots 41 --load 20 --requests 50" + where);

        assertThat(of(facts, Fact.PolicyChanged.class).map(Fact.PolicyChanged::policy))
                .containsExactly(Policy.of("mmusi", "none").with(SolverDrive.WORKER));
        assertThat(of(facts, Fact.Established.class).map(Fact.Established::time))
                .doesNotHaveDuplicates();
        assertThat(other.exitCode()).isEqualTo(2);
        assertThat(other.err()).contains("the network 'twice' exists");
    }

    @Test
    void anExactPlannerRunsInTheWorkerAndThePolicyCanBeChangedMeanwhile() throws Exception {
        Path trace = Files.writeString(
                folder.resolve("holes.csv"), "time,holding,source,destination,slots\n1,60,1,2,3\n2,99999,1,2,3\n");
        try (Launched producer = new Launched(
                folder,
                "produce --network exact --topology nsfnet --slots 9 --speed 60 --defrag omi-mwd --set interval=1 --trace "
                        + trace + where)) {
            List<Sequenced<Fact>> facts = awaitRecords(
                    Topics.FACTS,
                    "exact",
                    all -> of(all, Fact.PlanEnded.class).findAny().isPresent());
            JsonNode policy = Invocation.of("policy --network exact --advisory --pin 2" + where)
                    .json();

            assertThat(of(facts, Fact.ProposalReceived.class)
                            .findFirst()
                            .orElseThrow()
                            .moves())
                    .isEqualTo(1);
            assertThat(twin.json("/api/networks/exact/plans/1")
                            .at("/figures/optimal")
                            .asInt())
                    .isEqualTo(1);
            assertThat(twin.json("/api/networks/exact/connections/2")
                            .get("firstSlot")
                            .asInt())
                    .isZero();
            await().atMost(Launched.PATIENCE)
                    .until(() -> twin.json("/api/networks/exact")
                            .at("/policy/limits/advisory")
                            .asBoolean());
            assertThat(policy.get("defrag").asText()).isEqualTo("omi-mwd");
            assertThat(producer.stop()).isZero();
        }
    }

    @Test
    void aLoadedDesignIsSqueezedByACutAsWhatIfSaysAndIsWholeAfterTheRepair() throws Exception {
        Path design = Files.writeString(
                folder.resolve("design.json"),
                Invocation.of("protect --topology nsfnet --gbps 100 --scheme pdpp-s --beta 0.2 --json")
                        .out());
        produce("--network safe --topology nsfnet --design " + design + " --load 1 --requests 1");
        awaitRecords(Topics.FACTS, "safe", facts -> endings(facts) == 1);
        JsonNode cuts = Invocation.of("what-if --json --network safe --twin " + twin.url())
                .json();
        assertThat(twin.json("/api/networks/safe/services")).hasSize(182);
        assertThat(cuts)
                .hasSize(22)
                .allMatch(cut -> cut.get("slaBreaches").asInt() == 0
                        && cut.get("lostGbps").asDouble() == 0);
        assertThat(Invocation.of("defrag --json --network safe " + twin.url())
                        .json()
                        .at("/before/litSlots")
                        .asInt())
                .isPositive();

        assertThat(Invocation.of("link-down 1 2 --network safe" + where).exitCode())
                .isZero();
        await().atMost(Launched.PATIENCE)
                .until(() -> twin.json("/api/networks/safe").get("downLinks").size() == 1);
        assertThat(twin.json("/api/networks/safe").at("/totals/squeezedGbps").asDouble())
                .isPositive()
                .isCloseTo(cuts.at("/0/squeezedGbps").asDouble(), within(0.1));
        assertThat(twin.get("/metrics").body()).contains("flextwin_down_links{network=\"safe\"} 1.0");

        assertThat(Invocation.of("link-up 2 1 --network safe" + where).exitCode())
                .isZero();
        await().atMost(Launched.PATIENCE)
                .until(() -> twin.json("/api/networks/safe").get("impaired").isEmpty());
        assertThat(Invocation.of("link-down 1 14 --network safe" + where).err()).contains("no link joins '1' and '14'");
    }

    @Test
    void nothingIsSentOfATraceWithAMistake() throws Exception {
        Path trace = Files.writeString(
                folder.resolve("wrong.csv"), "time,holding,source,destination,slots\n1,5,1,2,3\n2,5,1,99,3\n");

        Invocation run = Invocation.of("produce --network wrong --topology nsfnet --trace " + trace + where);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("wrong.csv:3");
        assertThat(awaitRecords(Topics.INPUTS, "wrong", all -> true)).isEmpty();
    }

    private static long endings(List<Sequenced<Fact>> facts) {
        return of(facts, Fact.Released.class).count()
                + of(facts, Fact.Forgotten.class).count();
    }

    private void produce(String arguments) {
        Invocation run = Invocation.of("produce " + arguments + where);
        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    private <V> List<V> awaitRecords(Topic<V> topic, String key, Predicate<List<V>> enough) {
        return Records.await(cluster, topic, key, enough);
    }

    private static <T extends Fact> Stream<T> of(List<Sequenced<Fact>> facts, Class<T> type) {
        return facts.stream().map(Sequenced::value).filter(type::isInstance).map(type::cast);
    }
}
