package io.flextwin.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.design.DesignFile;
import io.flextwin.formats.topology.Topologies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"dpp, 200", "dpp-s --beta 0.5, 150", "pdpp, 150", "pdpp-s --beta 0.2, 120", "pdpp-s, 120"})
    void everyPairOfACompleteGraphReservesWhatThePaperWorksOut(String scheme, double reserved) throws IOException {
        Path complete = Files.writeString(
                folder.resolve("k4.txt"), "4\n6\n1 2 100\n1 3 100\n1 4 100\n2 3 100\n2 4 100\n3 4 100\n");

        JsonNode demands = protect("--topology " + complete + " --gbps 100 --scheme " + scheme)
                .get("demands");

        assertThat(demands)
                .hasSize(12)
                .allSatisfy(demand -> assertThat(demand.get("flows").findValues("gbps").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum())
                        .isCloseTo(reserved, within(1e-9)));
    }

    @Test
    void partitioningAndSqueezingEachSaveSlotsOnThePapersNsfnet() {
        assertThat(slotsUsed("nsfnet-21", "pdpp"))
                .isLessThan(slotsUsed("nsfnet-21", "dpp"))
                .isGreaterThan(slotsUsed("nsfnet-21", "pdpp-s"));
    }

    @Test
    void fullProtectionMeetsTheCutBoundOnTheOtherNsfnet() {
        // With link 2 - 4 cut, 33 demands leave nodes 1 to 3 over two links that carry 25 and 50 Gb/s a slot.
        int bound = 33 * 100 / (25 + 50);

        assertThat(slotsUsed("nsfnet", "dpp")).isEqualTo(bound);
        assertThat(slotsUsed("nsfnet", "pdpp")).isEqualTo(bound);
        assertThat(slotsUsed("nsfnet", "pdpp-s")).isLessThan(bound);
    }

    @Test
    void theJsonCanBeReadBack() throws IOException {
        JsonNode json = protect("--topology nsfnet-21 --gbps 60 --scheme dpp-s --virtual-degree 3");
        Path file = Files.writeString(folder.resolve("design.json"), json.toString());

        DesignFile read = DesignFile.read(file, NetworkSpec.of(Topologies.load("nsfnet-21", warning -> {}), 358));

        assertThat(read.transmission()).isEqualTo(Transmission.SQUEEZED_PROTECTION);
        assertThat(read.design().services()).hasSize(182);
        assertThat(read.design().slotsUsed()).isEqualTo(json.get("slotsUsed").asInt());
    }

    @Test
    void theTextShowsEachFlowOfASmallDesign() throws IOException {
        Path file = Files.writeString(folder.resolve("one.csv"), "source,destination,gbps\n9,13,100\n");

        assertThat(Invocation.of("protect --topology nsfnet --scheme dpp-s --beta 0.5 --demands " + file)
                        .out())
                .contains("150 Gb/s", "191.30625", "9 to 13, 100 Gb/s: 100 on lp1; 50 on lp2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nsfnet --gbps 100 --scheme pdpp-s --beta 1.5   | beta is from 0 to 1, not 1.5
            nsfnet --gbps 100 --scheme ring                | unknown scheme 'ring'
            nsfnet --scheme dpp                            | give either --gbps N or --demands FILE
            nsfnet --gbps -1 --scheme dpp                  | a rate is above 0
            nsfnet --gbps 100 --scheme dpp --slots 20      | the band of 20 slots is too small
            nsfnet --gbps 100 --scheme dpp --method guess  | unknown method 'guess'
            nsfnet --gbps 100 --scheme dpp --set speed=1   | unknown parameter 'speed'
            nsfnet --gbps 1 --scheme dpp --virtual-degree 0 | the virtual degree is 1 or more
            """)
    void badInputIsNamed(String arguments, String message) {
        Invocation run = Invocation.of("protect --topology " + arguments);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theExperimentPutsTheSavingBesideThePapers() {
        Invocation run = Invocation.of("reproduce protection --scale 0.01 --out " + folder);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("Saving over dpp on nsfnet-21 at virtual degree 3")
                .containsPattern("paper +25");
    }

    private static int slotsUsed(String topology, String scheme) {
        return protect("--gbps 100 --topology " + topology + " --scheme " + scheme)
                .get("slotsUsed")
                .asInt();
    }

    private static JsonNode protect(String arguments) {
        return Invocation.of("protect --json " + arguments).json();
    }
}
