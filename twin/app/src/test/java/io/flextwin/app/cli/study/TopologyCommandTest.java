package io.flextwin.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import io.flextwin.formats.topology.LoadedTopology;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.formats.topology.json.TopologyJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyCommandTest {
    private static final Path PUBLISHED = Path.of("../../../shared/topologies");

    @TempDir
    Path folder;

    @Test
    void theSummaryCountsParallelLinksEach() throws IOException {
        JsonNode summary = Invocation.of("topology --json " + file("a b 1.5\na b 2\nc d 4"))
                .json();

        assertThat(Stream.of("nodes", "links", "adjacentPairs", "km", "islands")
                        .map(key -> summary.get(key).asDouble()))
                .containsExactly(4.0, 3.0, 2.0, 7.5, 2.0);
        assertThat(Invocation.of("topology nsfnet").out()).contains("21,300.0", "22 from the file");
    }

    @Test
    void theOutputIsReadBackAndNeverReplacesAFile() throws IOException {
        Path copy = folder.resolve("copy.json");

        assertThat(Invocation.of("topology abilene --output " + copy).exitCode())
                .isZero();
        assertThat(Topologies.load(copy.toString())).isEqualTo(Topologies.load("abilene"));
        assertThat(Invocation.of("topology nsfnet --output " + copy).err()).contains("exists already");
        assertThat(Invocation.of("topology abilene --output -").out())
                .isEqualToNormalizingNewlines(Files.readString(copy));
    }

    @Test
    void aRequestBetweenIslandsHasNoRoute() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("trace.csv"), "time,holding,source,destination,slots\n0,9,a,b,1\n1,9,a,c,1\n");
        Invocation run = Invocation.of("simulate --json --topology " + file("a b 1\nc d 1") + " --trace " + trace);

        assertThat(run.err()).contains("2 islands");
        assertThat(run.json().get("blocked").asInt()).isOne();
        assertThat(run.json().at("/blockedByReason/no-route").asInt()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"'', 2", "' --slots 9', 0", "' --link-slots a b 8', 1"})
    void theSlotsOfTheFileHoldUnlessAnOptionGivesOthers(String options, int blocked) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("trace.csv"),
                "time,holding,source,destination,slots\n0,1,a,b,5\n2,1,b,c,6\n4,1,b,c,7\n");
        Path topology = file("from,to,km,slots\na,b,1,4\nb,c,1,6");

        assertThat(Invocation.simulate("--topology " + topology + " --trace " + trace + options)
                        .get("blocked")
                        .asInt())
                .isEqualTo(blocked);
    }

    @Test
    void allOfABundleOfFibresCarriesTraffic() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("trace.csv"), "time,holding,source,destination,slots\n" + "0,9,a,c,4\n".repeat(9));
        Path topology = file("a b 1\nb c 1\n".repeat(8));

        assertThat(Invocation.simulate("--slots 4 --topology " + topology + " --trace " + trace)
                        .get("blocked")
                        .asInt())
                .isOne();
    }

    /** The table beside the files gives each one's nodes, adjacent pairs and km, as another program counted them. */
    @TestFactory
    Stream<DynamicTest> publishedFilesHaveTheirCountsAndRun() throws IOException {
        assumeTrue(Files.isDirectory(PUBLISHED), "the published topologies are not beside the project");
        return Files.readAllLines(PUBLISHED.resolve("SOURCES.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .map(row -> DynamicTest.dynamicTest(
                        row.get(0), () -> check(PUBLISHED.resolve(row.get(0)), row.get(5), row.get(6), row.get(7))));
    }

    private void check(Path file, String nodes, String pairs, String km) throws IOException {
        Invocation read = Invocation.of("topology --json " + file);
        if (pairs.isEmpty() || pairs.equals("0")) {
            assertThat(read.exitCode()).isEqualTo(2);
            assertThat(read.err())
                    .containsPattern(
                            nodes.isEmpty()
                                    ? "not a topology|no topology"
                                    : nodes.equals("0") ? "no ROADMs" : "no links");
            return;
        }
        assertThat(read.json().get("nodes").asText()).isEqualTo(nodes);
        assertThat(read.json().get("adjacentPairs").asText()).isEqualTo(pairs);
        if (!km.isEmpty()) {
            assertThat(read.json().get("km").asDouble()).isCloseTo(Double.parseDouble(km), within(0.05));
        }
        LoadedTopology loaded = Topologies.read(file.toString(), warning -> {});
        assertThat(Topologies.load(file(TopologyJson.write(loaded)).toString(), warning -> {}))
                .isEqualTo(loaded.topology());
        JsonNode run = Invocation.simulate("--load 20 --requests 100 --topology " + file);
        assertThat(run.get("requests").asInt()).isEqualTo(100);
        assertThat(run.get("blocked").asInt()).isLessThan(100);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("net"), text);
    }
}
