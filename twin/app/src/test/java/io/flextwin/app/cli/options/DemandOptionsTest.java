package io.flextwin.app.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandOptionsTest {
    private static final Path SNDLIB = Path.of("../../../shared/topologies/sndlib-xml");

    @TempDir
    Path folder;

    @BeforeEach
    void writeMatrices() throws IOException {
        Files.writeString(folder.resolve("0000.csv"), "source,destination,gbps\n1,2,1\n");
        Files.writeString(folder.resolve("0100.csv"), "source,destination,gbps\n1,2,3\n");
    }

    @Test
    void aMatrixPutsAllTheLoadOnItsPairs() {
        JsonNode run = Invocation.simulate(
                "--topology nsfnet --defrag none --k 1 --slots 10 --widths 1 --load 10 --requests 20000" + " --demands "
                        + folder.resolve("0000.csv"));

        // Erlang B for 10 Erlangs on 10 slots.
        assertThat(run.get("bbp").asDouble()).isCloseTo(0.2146, within(0.015));
    }

    // The load averages 200 Erlangs, which is 600 requests an hour, and the folder spans two hours.
    @ParameterizedTest
    @CsvSource({"'', 1200", "' --days 0.25', 3600", "' --requests 2000', 2000", "' --demand-interval 7200', 2400"})
    void aFolderIsPlayedOnceUnlessAnOptionSaysHowLong(String options, int requests) {
        JsonNode run = Invocation.simulate("--topology nsfnet --defrag none --peak 300 --demands " + folder + options);

        assertThat(run.get("requests").asInt()).isCloseTo(requests, withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --demands DIR --load 5 --requests 9    | give --peak ERLANGS, and no --load
            --demands DIR/0000.csv --requests 9    | either --load ERLANGS or --peak
            --demands DIR/0000.csv --load 5        | needs --requests
            --demands DIR/none --peak 5 --days 1   | no such file or folder
            --demands DIR --peak 0                 | a load is a finite number
            --demands DIR --peak 5 --trace x.csv   | give exactly one of
            --load 5 --requests 9 --peak 5         | need --demands
            """)
    void optionsThatDoNotFitAreRefused(String options, String message) {
        Invocation run = Invocation.of("simulate --topology nsfnet " + options.replace("DIR", folder.toString()));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void theMeasuredDayDrivesAbileneFromItsFileAndBuiltIn() {
        assumeTrue(Files.isDirectory(SNDLIB), "SNDlib's files are not beside the project");
        String day = " --defrag none --peak 300 --demands " + SNDLIB.resolve("abilene-20040301");

        JsonNode fromFile = Invocation.simulate("--topology " + SNDLIB.resolve("abilene.xml") + day);
        JsonNode builtIn = Invocation.simulate("--topology abilene" + day);

        // The hourly totals average 2,995 Mb/s, and the highest is 4,733: 300 Erlangs there make 13,670 requests a day.
        assertThat(fromFile.get("requests").asInt()).isCloseTo(13_670, withinPercentage(3));
        assertThat(builtIn.get("requestedSlots")).isEqualTo(fromFile.get("requestedSlots"));
    }
}
