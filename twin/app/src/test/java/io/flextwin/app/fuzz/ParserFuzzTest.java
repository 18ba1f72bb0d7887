package io.flextwin.app.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.app.run.StartingState;
import io.flextwin.app.testing.Invocation;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import io.flextwin.formats.demand.DemandFile;
import io.flextwin.formats.demand.DemandMatrices;
import io.flextwin.formats.design.DesignFile;
import io.flextwin.formats.event.PostedEvents;
import io.flextwin.formats.modulation.ModulationTables;
import io.flextwin.formats.route.RouteFile;
import io.flextwin.formats.snapshot.SnapshotFile;
import io.flextwin.formats.snapshot.StateFile;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.text.Times;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.formats.topology.json.TopologyJson;
import io.flextwin.formats.trace.LiveTrace;
import io.flextwin.formats.trace.Scene;
import io.flextwin.formats.trace.TraceReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sample beside this class, mutated, before the parser that its folder names. */
class ParserFuzzTest {
    private static final int ROUNDS = 200;
    private static final Topology TRIANGLE = new Topology(
            "triangle",
            List.of("1", "2", "3"),
            List.of(new Link("1", "2", 5), new Link("2", "3", 5), new Link("1", "3", 5)));
    private static final NetworkSpec SPEC = NetworkSpec.of(TRIANGLE, 16);

    private static final Map<String, Consumer<Path>> PARSERS = Map.of(
            "topology", ParserFuzzTest::topology,
            "trace", ParserFuzzTest::trace,
            "posted", file -> PostedEvents.read(file.toString(), bytesOf(file), TRIANGLE),
            "demands", ParserFuzzTest::demands,
            "state", ParserFuzzTest::state,
            "design", file -> DesignFile.read(file, SPEC),
            "modulation", file -> ModulationTables.load(file.toString()),
            "routes", ParserFuzzTest::routes,
            "times", ParserFuzzTest::time,
            "config", ParserFuzzTest::config);

    @TempDir
    Path folder;

    static List<String> samples() throws IOException, URISyntaxException {
        List<String> names = new ArrayList<>();
        for (String kind : new TreeSet<>(PARSERS.keySet())) {
            try (Stream<Path> files = Files.list(pathOf(kind))) {
                files.sorted().forEach(file -> names.add(kind + "/" + file.getFileName()));
            }
        }
        return names;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDamagedFileIsReadOrRefusedWithItsPlace(String sample) throws Exception {
        String kind = sample.substring(0, sample.indexOf('/'));

        Fuzzer.run(
                folder.resolve(sample.replace('/', '-')),
                bytesOf(pathOf(sample)),
                kind.equals("config") ? ROUNDS / 5 : ROUNDS,
                PARSERS.get(kind));
    }

    @Test
    void soIsTheTopologyThatFlextwinWrites() throws Exception {
        String own =
                TopologyJson.write(Topologies.read(pathOf("topology/net.gml").toString(), warning -> {}));

        Fuzzer.run(folder.resolve("own.json"), own.getBytes(UTF_8), ROUNDS, ParserFuzzTest::topology);
    }

    @Test
    void soIsAFileThatIsCompressedOrInAnotherEncoding() throws Exception {
        String text = Files.readString(pathOf("trace/requests.csv"));
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(compressed)) {
            gzip.write(text.getBytes(UTF_8));
        }

        Fuzzer.run(folder.resolve("trace.gz"), compressed.toByteArray(), ROUNDS, ParserFuzzTest::trace);
        Fuzzer.run(folder.resolve("trace.utf16"), text.getBytes(UTF_16), ROUNDS, ParserFuzzTest::trace);
    }

    @Test
    void aCarelessParserIsFoundOut() {
        assertThatThrownBy(() -> Fuzzer.run(
                        folder.resolve("careless"),
                        "12".getBytes(UTF_8),
                        20,
                        file -> assertThat(Long.parseLong(new String(bytesOf(file), UTF_8)))
                                .isNotEqualTo(7)))
                .hasMessageContaining("NumberFormatException");
    }

    private static void topology(Path file) {
        TopologyJson.write(Topologies.read(file.toString(), warning -> {}));
    }

    private static void trace(Path file) {
        try (TextFile text = TextFile.open(file)) {
            new LiveTrace(text, Scene.of(SPEC), 0, clock -> clock, wrongLine -> {}).forEachRemaining(input -> {});
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageContaining(file.toString());
        }
        try (TraceReader trace = TraceReader.open(file, Scene.of(SPEC))) {
            trace.forEachRemaining(input -> {});
        }
    }

    private static void demands(Path file) {
        DemandMatrices.readFile(file, TRIANGLE, warning -> {});
        DemandFile.read(file, TRIANGLE, new Protection(Protection.Scheme.DPP, 0), warning -> {});
    }

    private static void state(Path file) {
        SnapshotFile state = StateFile.read(file, () -> TRIANGLE);
        StartingState.inputs(state.spec().orElse(SPEC), file.toString(), state);
    }

    private static void routes(Path file) {
        try (TextFile text = TextFile.open(file)) {
            RouteFile.read(text);
        }
    }

    /** A time has no place of its own; its caller gives it one. */
    private static void time(Path file) {
        try {
            assertThat(Times.parse(new String(bytesOf(file), UTF_8))).isBetween(0L, Micros.MAX_TIME);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
    }

    /** The log is missing, so the command ends once its options are read. */
    private static void config(Path file) {
        Invocation run = Invocation.of("inspect " + file + ".missing --config " + file);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
        if (!run.err().contains(".missing")) {
            throw new BadInputException(run.err());
        }
    }

    private static Path pathOf(String sample) throws URISyntaxException {
        return Path.of(ParserFuzzTest.class.getResource(sample).toURI());
    }

    private static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
