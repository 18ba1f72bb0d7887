package io.flextwin.app.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flextwin.app.testing.Invocation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultOptionsTest {
    private static final String RUN = "--topology nsfnet --slots 60 --load 70 --requests 500 --device-faults ";

    @Test
    void aRunUnderFaultsIsRepeatableAndReplays(@TempDir Path folder) {
        String faults = "refuse=0.05,late=0.05,twice=0.05,never=0.05,delay=900,seed=";
        ObjectNode first = report(faults + "1 --record " + folder.resolve("run.jsonl"));

        assertThat(first.get("retriedMoves").asInt()).isPositive();
        assertThat(first.get("mismatches").asInt()).isPositive();
        assertThat(first).isEqualTo(report(faults + 1)).isNotEqualTo(report(faults + 2));
        assertThat(Invocation.of("replay " + folder.resolve("run.jsonl")).err()).contains("facts are identical");
        assertThat(report("none").get("audits").asInt()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"refuse=1", "late=1", "twice=1", "never=1"})
    void devicesThatAlwaysFailStopNoRun(String faults) {
        assertThat(report(faults).get("requests").asInt()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            refuze=0.1           | unknown setting 'refuze' (did you mean 'refuse'?
            late                 | give late one value
            late=0.1,late=0.2    | give late one value
            late=5%              | late is a number, not '5%'
            never=-1             | the share of a device fault is from 0 to 1
            late=0.6,never=0.6   | a command has one fault at most
            late=0.1,delay=0     | the delay of a late answer is above 0
            seed=1.5             | seed is a whole number
            """)
    void aMistakeIsNamed(String faults, String message) {
        for (String command : List.of("simulate " + RUN, "devices --device-faults ")) {
            Invocation run = Invocation.of(command + faults);

            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains("--device-faults: " + message);
        }
    }

    private static ObjectNode report(String faults) {
        return ((ObjectNode) Invocation.simulate(RUN + faults)).without("requestsPerSecond");
    }
}
