package io.flextwin.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    @Test
    void withNoNameTheExperimentsAreListed() {
        assertThat(Invocation.of("reproduce").out().lines().map(line -> line.split(" ", -1)[0]))
                .contains("rsa", "rsa-pairs", "adaptive", "disruption", "zones");
    }

    @ParameterizedTest
    @CsvSource({
        "rsa, 0.0001, bbp, 12",
        "rsa-pairs, 0.0003, bbp, 12",
        "adaptive, 0.001, reconfigurations, 55",
        "disruption, 0.0003, share, 12",
        "zones, 0.00002, pan-european-widths, 92"
    })
    void anExperimentGivesATableACsvFileAndPlots(String name, String scale, String plot, int cells) throws IOException {
        Path out = folder.resolve("new");
        Invocation run = Invocation.of("reproduce " + name + " --seeds 1 --scale " + scale + " --out " + out);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("Runs: 1 x", "  reference ");
        assertThat(Files.readAllLines(out.resolve(name + ".csv"))).hasSize(1 + cells);
        assertThat(out.resolve(name + "-" + plot + ".svg"))
                .content()
                .startsWith("<svg")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            zone              | unknown experiment 'zone' (did you mean 'zones'? known: rsa
            rsa --seeds 0     | --seeds is from 1
            rsa --scale 0     | --scale is above 0
            rsa --scale NaN   | --scale is above 0
            rsa --out pom.xml | is no folder
            """)
    void badInputExitsWithTwoAndSaysWhy(String arguments, String message) {
        Invocation run = Invocation.of("reproduce " + arguments);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
