package io.flextwin.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Reference;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.topology.Topologies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateZonesTest {
    private static final String USNET = "--topology usnet --defrag none --duplex --slots 320 --path-order hops --trace "
            + Reference.FOLDER.resolve("usnet-260E.csv") + " --rsa ";

    /** With no zones named, they come from the trace's widths. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ksp-ff                       | 493 | 7600
            mcp-ff                       | 357 | 5640
            ksp-zba --set zones=3,4,7,16 | 262 | 4069
            mcp-zba                      | 206 | 3149
            """)
    void theUsnetTraceGivesTheReferenceCountsInAllAndByWidth(String rsa, int blocked, int blockedSlots) {
        JsonNode report = Invocation.simulate(USNET + rsa);
        JsonNode byWidth = report.get("byWidth");

        assertThat(report.get("requestedSlots").asInt()).isEqualTo(75_227);
        assertThat(report.get("blocked").asInt()).isEqualTo(blocked);
        assertThat(report.get("blockedSlots").asInt()).isEqualTo(blockedSlots);
        assertThat(byWidth.findValuesAsText("slots")).containsExactly("3", "4", "7", "16");
        assertThat(byWidth.findValues("blocked").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(blocked);
        assertThat(report.get("blockingSpread").asDouble()).isPositive();
    }

    @Test
    void theBuiltInUsnetIsTheReferenceOne() {
        Topology reference =
                Topologies.load(Reference.FOLDER.resolve("usnet.txt").toString());

        assertThat(Topologies.load("usnet"))
                .returns(reference.nodes(), Topology::nodes)
                .returns(reference.links(), Topology::links);
    }

    @Test
    void theTextReportHasALineForEachWidth() {
        assertThat(Invocation.of("simulate --topology nsfnet --load 1 --requests 50 --widths 1,4")
                        .out())
                .contains("blocking by width  spread 0.00000, evenness 1.000", "  1 slot  ", "  4 slots  ");
    }
}
