package io.flextwin.streams;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.avro.DeadLetter;
import io.flextwin.avro.LinkState;
import io.flextwin.core.Micros;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.devices.Circuit;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.processor.GuardedProcessor;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.SavedTwin;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.WindowHistory;
import io.flextwin.streams.twin.LinkStates;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TestOutputTopic;
import org.apache.kafka.streams.state.WindowStore;
import org.apache.kafka.streams.state.WindowStoreIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwinTopologyTest {
    private static final List<String> NODES = List.of("a", "b", "c");
    private static final NetworkSpec SPEC = NetworkSpec.of(
                    new Topology(
                            "ring",
                            NODES,
                            List.of(new Link("a", "b", 1), new Link("b", "c", 1), new Link("c", "a", 1))),
                    20)
            .withDevices(DeviceDrive.MODELLED, DeviceProfile.SLOW);
    private static final Input.DefineNetwork PLAIN = new Input.DefineNetwork(0, SPEC, Policy.of("ksp-ff", "none"));

    @TempDir
    Path stateDir;

    @ParameterizedTest
    @CsvSource({
        "df-at-ar, 0, 1",
        "df-rb-fr, 0, 1",
        "df-fnr-fr, 0, 1",
        "hitless, 0, 1",
        "df-fnr-fr, 0.1, 1",
        "hitless, 0.1, 1",
        "df-at-ar, 0, 5",
        "df-fnr-fr, 0.1, 5",
        "hitless, 0.1, 150"
    })
    void aTwinRestoredAfterEverySaveGivesWhatOneInMemoryGives(String strategy, double faults, int inputsASave) {
        Random random = new Random(1);
        NetworkSpec spec = SPEC.withDevices(
                DeviceDrive.MODELLED,
                DeviceProfile.SLOW.with(
                        new DeviceFaults(faults, faults, faults, faults, DeviceFaults.DEFAULT_DELAY, 1)));
        Policy policy = Policy.of("fma", strategy).with(new Limits(20, Micros.MINUTE * 3, true, Set.of("c/7"), false));
        Input.DefineNetwork definition =
                new Input.DefineNetwork(0, spec, strategy.equals("df-fnr-fr") ? policy.with("releases", "20") : policy);
        List<Sequenced<Fact>> expected = new ArrayList<>();
        Twin memory = Twin.define(
                definition,
                new DeviceSimulator(DeviceSimulator.Observer.NONE),
                (sequence, fact) -> expected.add(new Sequenced<>(sequence, fact)),
                StateObserver.NONE);
        try (Driver driver = new Driver(
                StreamTopologies.twin(
                        PlainAvroSerde.FACTORY,
                        (context, onWork) -> new SeldomSaved(context, () -> random.nextInt(inputsASave) == 0)),
                stateDir)) {
            TestInputTopic<String, Input> inputs = driver.input(Topics.INPUTS);
            TestOutputTopic<String, LinkState> linkTopic = driver.output(Topics.LINK_STATE);
            Map<String, LinkState> links = new HashMap<>();
            inputs.pipeInput("net", definition);
            for (Input input : traffic()) {
                assertThat(memory.handle(input)).isEmpty();
                inputs.pipeInput("net", input);

                links.putAll(linkTopic.readKeyValuesToMap());
                for (int fibre = 0; fibre < 6; fibre++) {
                    LinkState live = LinkStates.of("net", fibre, memory.state());
                    assertThat(links.get("net/" + fibre))
                            .extracting(LinkState::getLit, LinkState::getHeld, LinkState::getDown)
                            .containsExactly(live.getLit(), live.getHeld(), live.getDown());
                }
            }

            assertThat(memory.state().totals().get(Counter.RECONFIGURATIONS)).isGreaterThan(10);
            assertThat(List.of(Counter.RETRIED_MOVES, Counter.MISMATCHES))
                    .allMatch(counter -> (memory.state().totals().get(counter) > 0) == (faults > 0));
            assertThat(driver.output(Topics.FACTS).readValuesToList()).isEqualTo(expected);
            assertThat(driver.output(Topics.PLANS).readValuesToList())
                    .hasSize((int) memory.state().lastPlan());
            assertThat(driver.output(Topics.MIGRATIONS).readValuesToList())
                    .extracting(Sequenced::value)
                    .isEqualTo(expected.stream()
                            .map(fact -> DeviceCommand.of(fact.value()))
                            .filter(Objects::nonNull)
                            .toList());
        }
    }

    @Test
    void aPolicyThatThrowsAmidATransactionLosesNothingOfTheInputsBefore() {
        DeviceFaults faults = new DeviceFaults(0.1, 0.1, 0.1, 0.1, DeviceFaults.DEFAULT_DELAY, 1);
        Input.DefineNetwork definition = new Input.DefineNetwork(
                0,
                SPEC.withDevices(DeviceDrive.MODELLED, DeviceProfile.SLOW.with(faults)),
                Policy.of("brittle", "hitless"));
        List<Sequenced<Fact>> expected = new ArrayList<>();
        Twin undisturbed = Twin.define(
                definition,
                new DeviceSimulator(DeviceSimulator.Observer.NONE),
                (sequence, fact) -> expected.add(new Sequenced<>(sequence, fact)),
                StateObserver.NONE);
        Random random = new Random(1);
        try (Driver driver = new Driver(
                StreamTopologies.twin(
                        PlainAvroSerde.FACTORY,
                        (context, onWork) -> new SeldomSaved(context, () -> random.nextInt(30) == 0)),
                stateDir)) {
            TestInputTopic<String, Input> inputs = driver.input(Topics.INPUTS);
            inputs.pipeInput("net", definition);
            for (Input input : traffic()) {
                undisturbed.handle(input);
                inputs.pipeInput("net", input);
                if (random.nextInt(10) == 0) {
                    // It lets plans end and devices answer before it fails.
                    inputs.pipeInput("net", new Input.SetUp(input.time() + 10 * Micros.MINUTE, "bad", "a", "b", 13));
                }
            }

            assertThat(driver.output(Topics.FACTS).readValuesToList()).isEqualTo(expected);
            assertThat(driver.output(Topics.DEAD_LETTERS).readValuesToList())
                    .hasSizeGreaterThan(50)
                    .allMatch(letter -> letter.getReason().equals("engine-failure"));
        }
    }

    @Test
    void inputsThatAreReadAgainAfterTheGroupsOffsetsWereLostChangeNothing() {
        try (Driver driver = new Driver(
                StreamTopologies.twin(
                        PlainAvroSerde.FACTORY, (context, onWork) -> new SeldomSaved(context, () -> true) {
                            @Override
                            public Optional<Rejection> handle(GuardedProcessor.Origin origin, Input input) {
                                return super.handle(
                                        new GuardedProcessor.Origin("net", origin.offset() % 3, null), input);
                            }
                        }),
                stateDir)) {
            for (int reading = 0; reading < 2; reading++) {
                driver.input(Topics.INPUTS).pipeInput("net", PLAIN);
                driver.input(Topics.INPUTS).pipeInput("net", new Input.SetUp(1, "x", "a", "b", 1));
                driver.input(Topics.INPUTS).pipeInput("net", new Input.Teardown(2, "x"));
            }

            assertThat(driver.output(Topics.FACTS).readValuesToList()).hasSize(3);
        }
    }

    @Test
    void aHandlerThatWasReplacedWritesNoMoreCheckpoints() {
        try (Driver driver = new Driver(
                StreamTopologies.twin(
                        PlainAvroSerde.FACTORY, (context, onWork) -> new SeldomSaved(context, () -> true)),
                stateDir)) {
            driver.input(Topics.INPUTS).pipeInput("net", PLAIN);
            driver.input(Topics.INPUTS).pipeInput("net", new Input.SetUp(1, "x", "a", "b", 1));
            driver.input(Topics.INPUTS).pipeInput("net", new Input.Teardown(2, "x"));

            driver.streams.advanceWallClockTime(Duration.ofHours(1));

            assertThat(driver.output(CheckpointKey.TOPIC).readValuesToList())
                    .extracting(SavedTwin::sequence)
                    .containsExactly(1L, 3L);
        }
    }

    @Test
    void networksInOnePartitionShareNeitherIdsNorAClock() {
        try (Driver driver = new Driver(StreamTopologies.twin(PlainAvroSerde.FACTORY), stateDir)) {
            TestInputTopic<String, Input> inputs = driver.input(Topics.INPUTS);
            long ahead = 20_000 * Micros.DAY;
            inputs.pipeInput("net-ahead", new Input.DefineNetwork(ahead, SPEC, PLAIN.policy()));
            inputs.pipeInput("net-ahead", new Input.SetUp(ahead + Micros.HOUR, "same", "a", "b", 20));
            inputs.pipeInput("net", PLAIN);
            inputs.pipeInput("net", new Input.SetUp(4 * Micros.MINUTE, "same", "a", "b", 20));

            assertThat(driver.output(Topics.DEAD_LETTERS).isEmpty()).isTrue();
            assertThat(windowStarts(driver, "net")).containsExactly(0L, 2 * Micros.MINUTE);
            assertThat(windowStarts(driver, "net-ahead")).hasSize(30);
        }
    }

    @Test
    void theWindowStoreKeepsAWeek() {
        try (Driver driver = new Driver(StreamTopologies.twin(PlainAvroSerde.FACTORY), stateDir)) {
            driver.input(Topics.INPUTS).pipeInput("net", PLAIN);
            for (int day = 1; day <= 8; day++) {
                driver.input(Topics.INPUTS).pipeInput("net", new Input.Tick(day * Micros.DAY));
            }

            assertThat(windowStarts(driver, "net"))
                    .hasSize(WindowHistory.WINDOWS_KEPT)
                    .startsWith(Micros.DAY);
        }
    }

    @Test
    void recordsThatNoTwinCanTakeAreDeadLetters() {
        try (Driver driver = new Driver(StreamTopologies.twin(PlainAvroSerde.FACTORY), stateDir)) {
            TestInputTopic<String, Input> inputs = driver.input(Topics.INPUTS);
            inputs.pipeInput(null, PLAIN);
            inputs.pipeInput("a/b", PLAIN);
            inputs.pipeInput("net", new Input.Tick(0));
            inputs.pipeInput("net", new Input.DefineNetwork(0, SPEC, Policy.of("none", "none")));
            inputs.pipeInput("net", PLAIN);
            inputs.pipeInput("net", (Input) null);
            inputs.pipeInput("net", new Input.Teardown(0, "x".repeat(Topics.LARGEST_RECORD)));
            inputs.pipeInput("net", new Input.MoveDone(0, 1, 0, 1, 0, 0));

            assertThat(driver.output(Topics.DEAD_LETTERS).readValuesToList())
                    .allMatch(letter ->
                            letter.getValue() == null || letter.getValue().remaining() <= Topics.LARGEST_INPUT)
                    .extracting(DeadLetter::getReason)
                    .containsExactly(
                            "bad-key",
                            "bad-key",
                            "unknown-network",
                            "invalid",
                            "undecodable",
                            "too-large",
                            "unexpected-reply");
            assertThat(driver.output(Topics.FACTS).readValuesToList()).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"df-fnr-fr, 0", "df-fnr-fr, 0.1", "hitless, 0.1"})
    void aTwinAndTheDeviceServiceEndEqualThoughCommandsAndAnswersAreInFlight(String strategy, double share) {
        Policy policy = Policy.of("fma", strategy);
        DeviceFaults faults = new DeviceFaults(share, share, share, share, DeviceFaults.DEFAULT_DELAY, 1);
        try (Driver twin = new Driver(StreamTopologies.twin(PlainAvroSerde.FACTORY), stateDir.resolve("twin"));
                Driver devices = new Driver(
                        StreamTopologies.devices(PlainAvroSerde.FACTORY, 1, faults), stateDir.resolve("devices"))) {
            TestInputTopic<String, Input> inputs = twin.input(Topics.INPUTS);
            TestInputTopic<String, Sequenced<DeviceCommand>> commands = devices.input(Topics.MIGRATIONS);
            TestOutputTopic<String, Sequenced<DeviceCommand>> sent = twin.output(Topics.MIGRATIONS);
            TestOutputTopic<String, Input> answers = devices.output(Topics.INPUTS);
            inputs.pipeInput(
                    "net",
                    new Input.DefineNetwork(
                            0,
                            SPEC.withDevices(DeviceDrive.EXTERNAL, DeviceProfile.SLOW),
                            strategy.equals("hitless") ? policy : policy.with("releases", "20")));
            List<Input> traffic = new ArrayList<>(traffic().subList(0, 600));
            long end = traffic.get(599).time();
            LongStream.rangeClosed(1, 200)
                    .forEach(window -> traffic.add(new Input.Tick(end + window * 2 * Micros.MINUTE)));
            Random lag = new Random(1);
            long now = 0;
            for (Input input : traffic) {
                devices.streams.advanceWallClockTime(Duration.ofMillis((input.time() - now) / Micros.MILLISECOND));
                now = input.time();
                inputs.pipeInput("net", input);
                if (lag.nextBoolean()) {
                    answers.readValuesToList().forEach(answer -> inputs.pipeInput("net", answer));
                }
                if (lag.nextBoolean()) {
                    // Every command arrives twice.
                    List<Sequenced<DeviceCommand>> batch = sent.readValuesToList();
                    Stream.concat(batch.stream(), batch.stream())
                            .forEach(command -> commands.pipeInput("net", command));
                }
            }

            List<Sequenced<Fact>> facts = twin.output(Topics.FACTS).readValuesToList();
            TwinState state = TwinState.after((Fact.NetworkDefined) facts.get(0).value(), StateObserver.NONE);
            facts.stream().skip(1).forEach(fact -> state.apply(fact.value()));
            assertThat(
                            Table.valuesOf(
                                            devices.streams.<String, Optional<Circuit>>getKeyValueStore("circuits"),
                                            "net")
                                    .stream()
                                    .flatMap(Optional::stream)
                                    .toList())
                    .isNotEmpty()
                    .allMatch(circuit -> circuit.lit() && circuit.operation() == null)
                    .map(circuit -> Map.entry(circuit.id(), circuit.tuning()))
                    .containsExactlyInAnyOrderElementsOf(state.connections().stream()
                            .map(connection -> Map.entry(connection.id(), connection.placement()))
                            .toList());
            assertThat(state.underway().holds()).isEmpty();
            assertThat(state.connections()).noneMatch(Connection::dark);
            assertThat(List.of(Counter.MOVES, Counter.AUDITS))
                    .allMatch(counter -> state.totals().get(counter) > 10);
            assertThat(List.of(Counter.DISCREPANCIES, Counter.MISMATCHES))
                    .allMatch(counter -> (state.totals().get(counter) > 0) == (share > 0));
            assertThat(twin.output(Topics.DEAD_LETTERS).isEmpty()).isTrue();
        }
    }

    private static List<Long> windowStarts(Driver driver, String network) {
        List<Long> starts = new ArrayList<>();
        WindowStore<String, Window> store = driver.streams.getWindowStore("windows");
        try (WindowStoreIterator<Window> windows = store.fetch(network, 0, Micros.MAX_TIME)) {
            windows.forEachRemaining(entry -> starts.add(entry.value.start()));
        }
        return starts;
    }

    private static List<Input> traffic() {
        Random random = new Random(1);
        List<Input> inputs = new ArrayList<>();
        for (int id = 0; id < 400; id++) {
            long time = id * 40L * Micros.SECOND;
            int source = random.nextInt(3);
            inputs.add(new Input.SetUp(
                    time,
                    "c/" + id,
                    NODES.get(source),
                    NODES.get((source + 1 + random.nextInt(2)) % 3),
                    1 + random.nextInt(6)));
            inputs.add(new Input.Teardown(time + (1 + random.nextInt(2_200)) * Micros.SECOND, "c/" + id));
        }
        for (int round = 0; round < 12; round++) {
            long time = (100 + round * 1_300L) * Micros.SECOND;
            inputs.add(new Input.SetUp(
                    time, "s/" + round, "a", "b", 0, 100, new Protection(Protection.Scheme.DPP_S, 0.5)));
            inputs.add(new Input.LinkDown(time + Micros.MINUTE, round % 3));
            inputs.add(new Input.LinkUp(time + 6 * Micros.MINUTE, round % 3));
            inputs.add(new Input.Teardown(time + 9 * Micros.MINUTE, "s/" + round));
        }
        inputs.sort(Comparator.comparingLong(Input::time));
        return inputs;
    }
}
