package io.flextwin.streams;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.avro.DeadLetter;
import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.event.CircuitState;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Route;
import io.flextwin.core.network.Topology;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.schemas.Codec;
import io.flextwin.schemas.Topics;
import io.flextwin.schemas.mapping.InputMapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TestInputTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Well-formed inputs with extreme values, through the twin's topology. Each ends as facts or as a dead letter, and never
 * makes the engine fail, then or later. {@code -Dfuzz.scale=N} tries N times as many, and {@code -Dfuzz.seed=S} others.
 */
class HostileInputsTest {
    private static final int ROUNDS = 600 * Integer.getInteger("fuzz.scale", 1);
    private static final int ROUNDS_A_DRIVER = 300;
    private static final NetworkSpec SPEC = NetworkSpec.of(
                    new Topology(
                            "ring",
                            List.of("a", "b", "c"),
                            List.of(new Link("a", "b", 1), new Link("b", "c", 1), new Link("a", "c", 1))),
                    12)
            .withDevices(DeviceDrive.EXTERNAL, DeviceProfile.SLOW);
    private static final Policy POLICY =
            Policy.of("ksp-ff", "df-ft-fr").with("interval", "1").with("ratio", "1");
    private static final Route DIRECT = new Route(List.of("a", "b"), 0);
    private static final Route ROUND = new Route(List.of("a", "c", "b"), 4, 3);
    private static final long NOW = 2 * Micros.MINUTE;
    private static final Modulation FORMAT = SPEC.transmission().formatFor(2);
    private static final List<List<Move>> STEPS = List.of(
            List.of(new Move("x", Move.Kind.SUSPEND, new Placement(DIRECT, 4, 2), new Placement(DIRECT, 8, 2))),
            List.of(new Move("y", Move.Kind.MOVE, new Placement(DIRECT, 8, 2), new Placement(ROUND, 4, 2))),
            List.of(new Move("x", Move.Kind.RESUME, new Placement(DIRECT, 4, 2), new Placement(DIRECT, 8, 2))));

    private static final Policy ADVISORY = POLICY.with(new Limits(Limits.NO_CAP, Micros.HOUR, true, Set.of(), true));
    private static final Policy WORKER =
            Policy.of("ksp-ff", "periodic+absent").with("interval", "1").with(SolverDrive.WORKER);

    /** Each sample with a policy under which the twin awaits it. */
    private static final List<Map.Entry<Policy, Input>> SAMPLES = List.of(
            Map.entry(
                    ADVISORY,
                    new Input.ApprovePlan(
                            NOW,
                            new Plan(
                                    1,
                                    NOW,
                                    "fixed-ratio",
                                    "why",
                                    Map.of("gap", 1.0),
                                    PlannedMove.inOrder(STEPS),
                                    true))),
            Map.entry(WORKER, new Input.PlanProposed(NOW, 1, "why", STEPS, Map.of("gap", 1.0), null)),
            Map.entry(
                    ADVISORY,
                    new Input.LoadDesign(
                            NOW,
                            new Design(
                                    List.of(
                                            new Lightpath("p", new Placement(DIRECT, 0, 2), FORMAT),
                                            new Lightpath("q", new Placement(ROUND, 0, 2), FORMAT)),
                                    List.of(new Service(
                                            "s",
                                            "a",
                                            "b",
                                            100,
                                            new Protection(Protection.Scheme.DPP_S, 0.5),
                                            List.of(
                                                    new Service.Flow(100, List.of("p")),
                                                    new Service.Flow(50, List.of("q")))))))),
            Map.entry(POLICY, new Input.MoveDone(NOW, 1, 0, 1, 5, 5)),
            Map.entry(POLICY, new Input.MoveRefused(NOW, 1, 0, 1, "why")),
            Map.entry(POLICY, new Input.DeviceAlarm(NOW, "x", "why")),
            Map.entry(
                    ADVISORY,
                    new Input.Inventory(
                            NOW,
                            1,
                            List.of(0),
                            List.of(new CircuitState("x", List.of(0), 3, 2, CircuitState.Light.LIT)),
                            false)),
            Map.entry(
                    POLICY, new Input.SetUp(NOW, "s", "a", "b", 0, 100, new Protection(Protection.Scheme.PDPP_S, 0.5))),
            Map.entry(POLICY, new Input.ReportSetUp(NOW, "r", ROUND.nodes(), ROUND.fibres(), 0, 2, 50)),
            Map.entry(POLICY, new Input.ChangePolicy(NOW, POLICY.withRoutes(List.of(ROUND.nodes())))),
            Map.entry(
                    POLICY,
                    new Input.DefineNetwork(
                            0,
                            SPEC.withReserved(List.of(new Reservation(1, 0, 2)))
                                    .withDevices(
                                            DeviceDrive.MODELLED,
                                            DeviceProfile.SLOW.with(new DeviceFaults(0.1, 0.1, 0.1, 0.1, 9, 1))),
                            POLICY)));

    private static final List<Long> LONGS =
            List.of(0L, 1L, 2L, -1L, Micros.HOUR, Micros.MAX_TIME, Long.MAX_VALUE, Long.MIN_VALUE);
    private static final List<Integer> INTS = List.of(
            0, 1, 2, 3, 4, 5, 6, 11, 12, 64, 8_192, -1, Integer.MAX_VALUE, Integer.MAX_VALUE - 1, Integer.MIN_VALUE);
    private static final List<Double> DOUBLES =
            List.of(0.0, 0.5, 1.0, -1.0, 1e6, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, Double.POSITIVE_INFINITY);
    private static final List<String> STRINGS = List.of(
            "",
            "a",
            "b",
            "c",
            "x",
            "y",
            "p",
            "s",
            "0",
            "-1",
            "1e9",
            "NaN",
            Plan.ROLLBACK,
            Plan.RESTORATION,
            "\0",
            "z".repeat(300));

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    /** An exact planner, so that the twin asks the worker, whose part the test plays. */
    public static final class AbsentPlanner implements Planner.Provider {
        @Override
        public String name() {
            return "absent";
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public Planner create(PluginContext context) {
            return snapshot -> Proposal.NONE;
        }
    }

    @Test
    void everyInputEndsAsFactsOrAsADeadLetterThatIsNoEngineFailure(@TempDir Path stateDir) {
        Map<String, String> failures = new TreeMap<>();
        Set<String> seen = new TreeSet<>();
        for (int round = 0; round < ROUNDS; ) {
            try (Driver driver =
                    new Driver(StreamTopologies.twin(PlainAvroSerde.FACTORY), stateDir.resolve("from-" + round))) {
                do {
                    Map.Entry<Policy, Input> sample = SAMPLES.get(round % SAMPLES.size());
                    SpecificRecord hostile = mutated(InputMapping.encode(sample.getValue()));
                    play(
                            driver,
                            "net-" + round,
                            sample.getKey(),
                            sample.getValue() instanceof Input.DefineNetwork,
                            hostile);
                    for (DeadLetter letter : driver.output(Topics.DEAD_LETTERS).readValuesToList()) {
                        seen.add(letter.getReason());
                        if (letter.getReason().equals("engine-failure")) {
                            failures.putIfAbsent(letter.getDetail().replaceAll("\\d+", "N"), hostile.toString());
                        }
                    }
                    driver.output(Topics.FACTS)
                            .readValuesToList()
                            .forEach(fact -> seen.add(fact.value().getClass().getSimpleName()));
                } while (++round % ROUNDS_A_DRIVER != 0);
            }
        }

        assertThat(failures).isEmpty();
        assertThat(seen)
                .contains(
                        "PlanApproved",
                        "ProposalReceived",
                        "ServiceEstablished",
                        "MoveCompleted",
                        "MoveRetried",
                        "AuditEnded",
                        "invalid",
                        "bad-time",
                        "unknown-plan");
    }

    /** What follows the hostile input would trip over any damage that it has done. */
    private static void play(Driver driver, String network, Policy policy, boolean comesFirst, SpecificRecord hostile) {
        TestInputTopic<String, Input> inputs = driver.input(Topics.INPUTS);
        Runnable sendHostile = () -> driver.streams
                .createInputTopic(
                        Topics.INPUTS.name(),
                        new StringSerializer(),
                        PlainAvroSerde.FACTORY
                                .of(Codec.of(io.flextwin.avro.Input.class))
                                .serializer())
                .pipeInput(network, (io.flextwin.avro.Input) hostile);
        if (comesFirst) {
            sendHostile.run();
        } else {
            inputs.pipeInput(network, new Input.DefineNetwork(0, SPEC, policy));
        }
        inputs.pipeInput(network, new Input.ReportSetUp(0, "x", DIRECT.nodes(), List.of(), 4, 2));
        inputs.pipeInput(network, new Input.ReportSetUp(0, "y", DIRECT.nodes(), List.of(), 8, 2));
        inputs.pipeInput(network, new Input.DeviceAlarm(NOW, "x", "starts an audit"));
        if (!comesFirst) {
            sendHostile.run();
        }
        Stream.of(
                        new Input.MoveDone(NOW, 1, 0, 1, 0, 0),
                        new Input.MoveDone(NOW, 2, 0, 1, 0, 0),
                        new Input.SetUp(NOW, "later", "a", "b", 0, 100, null),
                        new Input.LinkDown(NOW, 2),
                        new Input.LinkDown(2 * NOW, 0),
                        new Input.LinkUp(2 * NOW, 2),
                        new Input.Teardown(2 * NOW, "s"),
                        new Input.Teardown(2 * NOW, "y"))
                .forEach(input -> inputs.pipeInput(network, input));
    }

    private SpecificRecord mutated(SpecificRecord sample) {
        List<Runnable> changes = new ArrayList<>();
        Object copy = visit(sample.getSchema(), sample, changed -> {}, changes);
        do {
            pick(changes).run();
        } while (random.nextBoolean());
        return (SpecificRecord) copy;
    }

    /** Copies a value, and lists a way to change each of its parts in the copy. */
    private Object visit(Schema schema, Object value, Consumer<Object> replace, List<Runnable> changes) {
        switch (schema.getType()) {
            case RECORD -> {
                SpecificRecord copy = (SpecificRecord) SpecificData.get().newRecord(null, schema);
                for (Schema.Field field : schema.getFields()) {
                    copy.put(
                            field.pos(),
                            visit(
                                    field.schema(),
                                    ((SpecificRecord) value).get(field.pos()),
                                    changed -> copy.put(field.pos(), changed),
                                    changes));
                }
                return copy;
            }
            case UNION -> {
                if (schema.isNullable()) {
                    changes.add(() -> replace.accept(null));
                }
                return visit(
                        schema.getTypes().get(SpecificData.get().resolveUnion(schema, value)), value, replace, changes);
            }
            case ARRAY -> {
                List<Object> copy = new ArrayList<>();
                for (Object item : (List<?>) value) {
                    int at = copy.size();
                    copy.add(visit(schema.getElementType(), item, changed -> copy.set(at, changed), changes));
                }
                changes.add(() -> replace.accept(Stream.generate(() -> pick(copy))
                        .limit(copy.isEmpty() ? 0 : random.nextInt(5))
                        .toList()));
                return copy;
            }
            case MAP -> {
                Map<Object, Object> copy = new LinkedHashMap<>();
                ((Map<?, ?>) value)
                        .forEach((key, item) -> copy.put(
                                key, visit(schema.getValueType(), item, changed -> copy.put(key, changed), changes)));
                return copy;
            }
            case LONG -> changes.add(() -> replace.accept(pick(LONGS)));
            case INT -> changes.add(() -> replace.accept(pick(INTS)));
            case DOUBLE -> changes.add(() -> replace.accept(pick(DOUBLES)));
            case STRING -> changes.add(() -> replace.accept(pick(STRINGS)));
            case BOOLEAN -> changes.add(() -> replace.accept(!(Boolean) value));
            case ENUM ->
                changes.add(() -> replace.accept(SpecificData.get().createEnum(pick(schema.getEnumSymbols()), schema)));
            default -> {}
        }
        return value;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
