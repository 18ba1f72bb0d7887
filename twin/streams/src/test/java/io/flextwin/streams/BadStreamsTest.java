package io.flextwin.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flextwin.avro.DeadLetter;
import io.flextwin.avro.LinkState;
import io.flextwin.core.Micros;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.commit.Commits;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.Progress;
import io.flextwin.streams.store.Receipt;
import io.flextwin.streams.store.Statistics;
import io.flextwin.streams.store.Tables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of inputs that are repeated, out of order or far off in time. */
public class BadStreamsTest {
    private static final NetworkSpec SPEC =
            NetworkSpec.of(new Topology("pair", List.of("a", "b"), List.of(new Link("a", "b", 1))), 20);
    private static final Policy PLAIN = Policy.of("ksp-ff", "none");

    private Driver driver;

    /** Fails on a width of 13. */
    public static final class Brittle implements Rsa.Provider {
        @Override
        public String name() {
            return "brittle";
        }

        @Override
        public Rsa create(PluginContext context) {
            Rsa sound = Rsa.PROVIDERS.get("ksp-ff").create(context);
            return (routes, width, spectrum) -> {
                if (width.on(routes.get(0)) == 13) {
                    throw new ArithmeticException("unlucky");
                }
                return sound.assign(routes, width, spectrum);
            };
        }
    }

    @BeforeEach
    void define(@TempDir Path stateDir) {
        driver = new Driver(StreamTopologies.twin(PlainAvroSerde.FACTORY), stateDir);
        send(new Input.DefineNetwork(0, SPEC, PLAIN));
        facts();
    }

    @AfterEach
    void close() {
        driver.close();
    }

    @Test
    void aSetUpOrATeardownThatComesTwiceIsUsedOnce() {
        send(setUp(1, "x", 2), setUp(1, "x", 2), new Input.Teardown(2, "x"), new Input.Teardown(2, "x"));

        assertThat(facts()).hasExactlyElementsOfTypes(Fact.Established.class, Fact.Released.class);
        assertThat(reasons()).containsExactly("duplicate-id", "unknown-id");
    }

    @Test
    void aTeardownBeforeItsSetUpIsADeadLetterAndTheSetUpIsServed() {
        send(new Input.Teardown(5, "x"), setUp(1, "x", 2));

        assertThat(facts()).hasExactlyElementsOfTypes(Fact.Established.class);
        assertThat(reasons()).containsExactly("unknown-id");
    }

    @Test
    void aLateInputIsHandledAtTheClockAndCounted() {
        send(setUp(9, "x", 2), setUp(4, "y", 2));

        assertThat(facts()).extracting(Fact::time).containsExactly(9L, 9L);
        Progress progress = driver.streams
                .<String, Progress>getKeyValueStore(Tables.PROGRESS.name())
                .get("net");
        assertThat(progress.statistics().of(Statistics.Occurrence.LATE_INPUT)).isEqualTo(1);
    }

    @Test
    void aTimeYearsAheadMovesNoClockOnSimulatedTime() {
        send(setUp(1, "x", 2), setUp(3 * 366 * Micros.DAY, "far", 2), setUp(2, "y", 2));

        assertThat(facts()).extracting(Fact::time).containsExactly(1L, 2L);
        assertThat(reasons()).containsExactly("bad-time");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 300, 40_000})
    void aTimeAfterTomorrowMovesNoLiveClockNotEvenAtTheFirstRequest(int daysAhead) {
        long now = System.currentTimeMillis() * Micros.MILLISECOND;
        long ahead = now + daysAhead * Micros.DAY;

        send(setUp(ahead, "far", 2), setUp(now, "x", 2), new Input.Tick(ahead), setUp(now + 1, "y", 2));

        assertThat(facts()).hasSizeLessThan(6).last().extracting(Fact::time).isEqualTo(now + 1);
        assertThat(reasons()).containsExactly("bad-time", "bad-time");
        assertThat(driver.output(Topics.WINDOWS).readValuesToList()).noneMatch(window -> window.start() == 0);
    }

    @Test
    void aRepeatedDefinitionMovesTheClockOnPurpose() {
        long later = 3 * 366 * Micros.DAY;

        send(setUp(1, "x", 2), new Input.DefineNetwork(later, SPEC, PLAIN), setUp(later, "y", 2));

        assertThat(facts()).hasSize(4).last().extracting(Fact::time).isEqualTo(later);
        assertThat(reasons()).isEmpty();
    }

    @Test
    void aRetryUnderItsReceiptChangesNothingEvenAfterTheTeardown() {
        for (int attempt = 0; attempt < 2; attempt++) {
            send("up", setUp(1, "x", 2));
            send(Receipt.UNTIMED_TEARDOWN + "down", new Input.Teardown(2, "x"));
        }

        assertThat(facts()).hasExactlyElementsOfTypes(Fact.Established.class, Fact.Released.class);
        assertThat(reasons()).containsExactly("repeat", "repeat");
        assertThat(receipt("up").repeat()).isTrue();
        assertThat(receipt("up").outcome().value()).isInstanceOf(Fact.Established.class);
    }

    @Test
    void anUntimedTeardownAlsoEndsALaterConnectionOfTheSameId() {
        for (int life = 1; life <= 2; life++) {
            send("up" + life, setUp(1, "x", life));
            send(Receipt.UNTIMED_TEARDOWN + "down", new Input.Teardown(2, "x"));
        }

        assertThat(facts()).hasSize(4).last().isInstanceOf(Fact.Released.class);
    }

    @Test
    void anInputThatWasRejectedIsJudgedAgainAtItsRetry() {
        send("down", new Input.Teardown(2, "x"));
        assertThat(receipt("down").rejection().reason()).isEqualTo(Rejection.Reason.UNKNOWN_ID);

        send(setUp(1, "x", 2));
        send("down", new Input.Teardown(2, "x"));

        assertThat(receipt("down").outcome().value()).isInstanceOf(Fact.Released.class);
    }

    @Test
    void receiptsThatAreNoTextAreToldApart() {
        for (int id = 0; id < 2; id++) {
            driver.input(Topics.INPUTS)
                    .pipeInput(new TestRecord<>(
                            "net",
                            setUp(1, "c" + id, 1),
                            new RecordHeaders().add(Topics.RECEIPT_HEADER, new byte[] {(byte) (0x80 + id)})));
        }

        assertThat(facts()).hasSize(2);
    }

    @Test
    void aNetworkWhosePluginIsMissingCanBeGivenAnotherPolicy() {
        List<Fact> facts = new ArrayList<>();
        Twin restored = new Twin(
                TwinState.after(new Fact.NetworkDefined(0, SPEC, Policy.of("gone", "none")), StateObserver.NONE),
                Devices.EXTERNAL,
                (sequence, fact) -> facts.add(fact));

        restored.handle(new Input.ChangePolicy(0, PLAIN));
        restored.handle(setUp(1, "x", 2));

        assertThat(facts).hasExactlyElementsOfTypes(Fact.PolicyChanged.class, Fact.Established.class);
    }

    @Test
    void aNetworkThatIsOnlyDefinedGetsACheckpointFromWhichItsDefinitionCanBeDeleted() {
        driver.streams.advanceWallClockTime(Duration.ofHours(1));

        assertThat(driver.output(CheckpointKey.TOPIC).readKeyValuesToMap())
                .containsOnlyKeys("net/0/1/0/first", "net/0/1/0");
    }

    @Test
    void aPolicyThatThrowsCostsOneInputAndLeavesNoTraceOfIt() {
        send(new Input.ChangePolicy(0, Policy.of("brittle", "none")), setUp(1, "x", 2));
        facts();

        // The window that it would have closed on the way must not be published either.
        send(setUp(3 * Micros.MINUTE, "unlucky", 13), setUp(2, "y", 2));

        assertThat(driver.output(Topics.FACTS).readValuesToList())
                .extracting(
                        Sequenced::sequence,
                        fact -> ((Fact.Established) fact.value()).placement().firstSlot())
                .containsExactly(tuple(4L, 2));
        assertThat(reasons()).containsExactly("engine-failure");
    }

    @Test
    void theStoresTakeNoNewKeyForAConnectionThatReplacesAnother() {
        for (int id = 0; id < 50; id++) {
            send(setUp(id, "c" + id, 1), new Input.Teardown(id, "c" + id));
        }

        assertThat(driver.streams.getKeyValueStore(Tables.CONNECTIONS.name()).approximateNumEntries())
                .isEqualTo(1);
        assertThat(driver.streams.getKeyValueStore(Tables.CIRCUITS.name()).approximateNumEntries())
                .isEqualTo(1);
    }

    @Test
    void linksThatChangeInQuickSuccessionArePublishedTogetherSoonAfter() {
        driver.streams.advanceWallClockTime(Commits.GATHERING);
        driver.output(Topics.LINK_STATE).readValuesToList();
        send(setUp(1, "x", 2), setUp(2, "y", 3));
        assertThat(driver.output(Topics.LINK_STATE).isEmpty()).isTrue();

        driver.streams.advanceWallClockTime(Commits.GATHERING);

        assertThat(driver.output(Topics.LINK_STATE).readValuesToList())
                .extracting(LinkState::getLitSlots)
                .containsExactly(5);
    }

    @Test
    void aQuietNetworkGetsOneCheckpointAndThenNoMore() {
        send(setUp(1, "x", 2));

        driver.streams.advanceWallClockTime(Duration.ofHours(1));
        driver.streams.advanceWallClockTime(Duration.ofHours(1));

        assertThat(driver.output(CheckpointKey.TOPIC).readKeyValuesToList())
                .extracting(
                        record -> record.key,
                        record -> record.value.state().connections().size())
                .containsExactly(tuple("net/0/1/0/first", 0), tuple("net/1/2/1", 1));
    }

    private static Input setUp(long time, String id, int slots) {
        return new Input.SetUp(time, id, "a", "b", slots);
    }

    private void send(Input... inputs) {
        Arrays.stream(inputs).forEach(input -> driver.input(Topics.INPUTS).pipeInput("net", input));
    }

    private void send(String receipt, Input input) {
        driver.input(Topics.INPUTS)
                .pipeInput(new TestRecord<>(
                        "net", input, new RecordHeaders().add(Topics.RECEIPT_HEADER, receipt.getBytes(UTF_8))));
    }

    private Receipt receipt(String key) {
        return driver.streams
                .<String, Receipt>getKeyValueStore(Tables.RECEIPTS.name())
                .get("net/" + key);
    }

    private List<Fact> facts() {
        return driver.output(Topics.FACTS).readValuesToList().stream()
                .map(Sequenced::value)
                .toList();
    }

    private List<String> reasons() {
        return driver.output(Topics.DEAD_LETTERS).readValuesToList().stream()
                .map(DeadLetter::getReason)
                .toList();
    }
}
