package io.flextwin.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.history.LogWriter;
import io.flextwin.app.testing.Invocation;
import io.flextwin.avro.LogEntry;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.state.StateObserver;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.streams.store.SavedTwin;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recorded logs in both forms, mutated, before {@code replay} and {@code inspect}. */
class LogFuzzTest {
    private static final int ROUNDS = 25;
    private static final NetworkSpec SPEC = NetworkSpec.of(
                    new Topology(
                            "triangle",
                            List.of("1", "2", "3"),
                            List.of(new Link("1", "2", 5), new Link("2", "3", 5), new Link("1", "3", 5))),
                    8)
            .withDevices(
                    DeviceDrive.MODELLED,
                    DeviceProfile.SLOW.with(new DeviceFaults(0.1, 0.1, 0.1, 0.1, Micros.MINUTE, 1)));
    private static final int IN_A_PLAN = 6;
    private static final List<Input> INPUTS = List.of(
            new Input.SetUp(1, "s", "1", "2", 0, 25, new Protection(Protection.Scheme.DPP_S, 0.5)),
            new Input.ReportSetUp(2, "a", List.of("1", "2"), List.of(), 4, 1),
            new Input.ReportSetUp(3, "b", List.of("1", "3"), List.of(), 1, 7),
            new Input.SetUp(4, "c", "1", "2", 9),
            new Input.SetUp(5, "d", "1", "2", 6),
            new Input.LinkDown(6, 1),
            new Input.Teardown(200 * Micros.SECOND, "a"),
            new Input.LinkUp(201 * Micros.SECOND, 1),
            new Input.SetUp(202 * Micros.SECOND, "a", "1", "2", 8));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"whole.jsonl, false", "from-checkpoint.jsonl, true", "whole.avro, false"})
    void aDamagedLogIsReadOrRefusedWithItsPlace(String name, boolean fromCheckpoint) throws Exception {
        Fuzzer.run(
                folder.resolve("fuzzed-" + name),
                Files.readAllBytes(record(name, fromCheckpoint)),
                ROUNDS,
                LogFuzzTest::read);
    }

    @Test
    void soIsAnAvroLogWhoseDamageNoCompressionGivesAway() throws Exception {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (DataFileReader<LogEntry> entries = new DataFileReader<>(
                        record("packed.avro", true).toFile(), new SpecificDatumReader<>(LogEntry.class));
                DataFileWriter<LogEntry> writer = new DataFileWriter<>(new SpecificDatumWriter<>(LogEntry.class))) {
            // Without its documentation the schema does not draw most of the mutations.
            writer.create(
                            new Schema.Parser()
                                    .parse(LogEntry.getClassSchema()
                                            .toString()
                                            .replaceAll(",\"doc\":\"(?:[^\"\\\\]++|\\\\.)*+\"", "")),
                            plain,
                            new byte[16])
                    .appendAllFrom(entries, true);
        }

        Fuzzer.run(folder.resolve("plain.avro"), plain.toByteArray(), ROUNDS, LogFuzzTest::read);
    }

    private Path record(String name, boolean fromCheckpoint) {
        Input.DefineNetwork definition = new Input.DefineNetwork(0, SPEC, Policy.of("ksp-ff", "hitless"));
        DeviceSimulator devices = new DeviceSimulator(DeviceSimulator.Observer.NONE);
        List<Sequenced<Fact>> facts = new ArrayList<>();
        Twin twin = Twin.define(
                definition,
                devices,
                (sequence, fact) -> facts.add(new Sequenced<>(sequence, fact)),
                StateObserver.NONE);
        Optional<SavedTwin> start = Optional.empty();
        if (fromCheckpoint) {
            INPUTS.subList(0, IN_A_PLAN).forEach(twin::handle);
            assertThat(twin.state().underway().runs()).isNotEmpty();
            start = Optional.of(
                    new SavedTwin(0, twin.state().checkpoint(), devices.rack(), List.copyOf(devices.circuits())));
            facts.clear();
        }
        try (LogWriter log = new LogWriter(folder.resolve(name), "net", start)) {
            if (!fromCheckpoint) {
                log.onInput(definition);
            }
            for (Input input : INPUTS.subList(fromCheckpoint ? IN_A_PLAN : 0, INPUTS.size())) {
                log.onInput(input);
                assertThat(twin.handle(input)).isEmpty();
            }
            facts.forEach(fact -> log.onFact(fact.sequence(), fact.value()));
            log.finish();
        }
        return folder.resolve(name);
    }

    /** A replay that differs is a finding, and no failure to read. */
    private static void read(Path file) {
        String refusal = null;
        for (String command : List.of("replay ", "inspect --at 100 ", "inspect --json ", "inspect --connection a ")) {
            Invocation run = Invocation.of(command + file);
            if (run.exitCode() == 2 && run.err().contains(file.toString())) {
                refusal = run.err();
            } else if (run.exitCode() != 0 && !run.err().matches("(?s)flextwin: the replay differs.*")) {
                throw new IllegalStateException(command + "exits with " + run.exitCode() + ": " + run.err());
            }
        }
        if (refusal != null) {
            throw new BadInputException(refusal);
        }
    }
}
