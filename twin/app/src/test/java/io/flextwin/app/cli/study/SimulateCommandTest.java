package io.flextwin.app.cli.study;

import static io.flextwin.app.testing.Invocation.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Reference;
import io.flextwin.formats.topology.Topologies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimulateCommandTest {
    private static final String NSFNET = "--topology nsfnet ";

    @ParameterizedTest
    @MethodSource("io.flextwin.app.testing.Reference#rows")
    void theReferenceTracesGiveTheReferenceCounts(Reference.Row row) {
        row.assertMatches(simulate(row.arguments()));
    }

    @Test
    void theBuiltInNsfnetIsTheReferenceOne() {
        assertThat(Topologies.load("nsfnet").links())
                .isEqualTo(
                        Topologies.load(Reference.FOLDER.resolve("nsfnet.txt").toString())
                                .links());
    }

    @Test
    void oneLinkWithOneSlotRequestsBlocksAsErlangSays(@TempDir Path folder) throws IOException {
        Path link = Files.writeString(folder.resolve("link.txt"), "1 2 10\n");

        JsonNode report = simulate(
                "--topology " + link + " --duplex --slots 10 --widths 1 --load 8 --requests 200000 --defrag none");

        assertThat(report.get("bbp").asDouble()).isCloseTo(0.12166, withinPercentage(3));
    }

    @Test
    void overTenDaysTheAdaptiveStrategyKeepsThePapersPromisesAndTheDefaultBeatsIt() {
        JsonNode hitless = simulate(NSFNET + "--days 10");
        JsonNode adaptive = simulate(NSFNET + "--days 10 --defrag df-at-ar");
        JsonNode fixedRatio = simulate(NSFNET + "--days 10 --defrag df-at-fr");
        // Often enough to make at least as many reconfigurations, which is asserted.
        JsonNode fixedTiming = simulate(NSFNET + "--days 10 --defrag df-ft-fr --set interval=28");

        assertThat(adaptive.get("bbp").asDouble())
                .isCloseTo(0.0167, withinPercentage(15))
                .isLessThan(fixedTiming.get("bbp").asDouble());
        assertThat(adaptive.get("reconfigurations").asLong())
                .isLessThan(fixedTiming.get("reconfigurations").asLong())
                .isLessThan(fixedRatio.get("reconfigurations").asLong());
        assertThat(hitless.get("bbp").asDouble()).isLessThan(adaptive.get("bbp").asDouble() / 50);
        assertThat(hitless.get("reconfigurations").asLong())
                .isLessThan(adaptive.get("reconfigurations").asLong() / 4);
        assertThat(hitless.get("disrupted").asLong()).isZero();
    }

    @Test
    void aSeedFixesTheResultAndAWarmUpIsNotCounted() {
        String run = NSFNET + "--defrag none --load 600 --requests 1000 --warmup 2000 --seed ";
        JsonNode report = simulate(run + 7);

        assertThat(report.get("requests").asInt()).isEqualTo(1000);
        assertThat(report.get("bbp"))
                .isEqualTo(simulate(run + 7).get("bbp"))
                .isNotEqualTo(simulate(run + 8).get("bbp"));
    }

    @Test
    void theTextReportIsOnStandardOutputAlone() {
        Invocation run = Invocation.of("simulate " + NSFNET + "--trace " + Reference.NSFNET_TRACE + " --defrag none");

        assertThat(run.out()).contains("blocked            441 (5,989 slots)");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --load 1 --requests 1                                     | give --topology
            --topology nowhere.txt --load 1 --requests 1              | nowhere.txt
            --topology nsfnet                                         | give exactly one of --trace
            --topology nsfnet --load 1                                | --load needs --requests
            --topology nsfnet --load 0 --requests 1                   | load
            --topology nsfnet --load 1 --requests 0                   | --requests is at least 1
            --topology nsfnet --days 1 --widths 3,4                   | but not for 3,4
            --topology nsfnet --days 1 --slots 0                      | from 1 to 8192 slots
            --topology nsfnet --days 1 --k 0                          | k is from 1
            --topology nsfnet --days 1 --rsa best                     | unknown RSA 'best' (known: ksp-ff
            --topology nsfnet --days 1 --defrag df                    | unknown defragmentation strategy 'df'
            --topology nsfnet --days 1 --defrag df-at-fr --set rato=1 | unknown parameter 'rato'
            --topology nsfnet --days 1 --device-profile fast          | unknown device profile 'fast'
            --topology nsfnet --days 0.01 --warmup 9999               | leaves none
            --topology nsfnet --days 1 --max-wait NaN                 | a finite number of seconds
            --topology nsfnet --days 1 --defrag par-lr --set iterations=999999 | from 1 to 10000
            --topology nsfnet --days 1 --via pigeon                   | --via
            """)
    void badInputExitsWithTwoAndSaysWhy(String arguments, String message) {
        Invocation run = Invocation.of("simulate " + arguments);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("flextwin: ").contains(message).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aDesignIsTheStartingStateAndKeepsItsPromisesThroughRandomCuts(@TempDir Path folder) throws IOException {
        Path design = Files.writeString(
                folder.resolve("design.json"),
                Invocation.of("protect " + NSFNET + "--gbps 100 --scheme pdpp-s --json")
                        .out());

        JsonNode report = simulate(
                NSFNET + "--design " + design + " --gbps 100 --load 20 --requests 2000 --cuts-per-day 20 --repair 600");

        assertThat(report.get("requests").asInt()).isEqualTo(2000);
        assertThat(report.get("slaBreaches").asInt()).isZero();
        assertThat(Stream.of("cuts", "squeezedGbps", "restoredGbps"))
                .allMatch(field -> report.get(field).asDouble() > 0);
    }
}
