package io.flextwin.app.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenRoutesTest {
    @TempDir
    Path folder;

    @Test
    void aPairWithGivenRoutesHasNoOthers() throws IOException {
        assertThat(run("# the long way only\n1, 3, 2,,\n").json().get("blocked").asInt())
                .isEqualTo(1);
        assertThat(run("1,3,2\n1,2\n").json().get("blocked").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1;3;2   | routes.csv:1: a route is two node names or more
            1,9,2   | the given route 1 > 9 > 2 is no loop-free path
            1,3,1,2 | the given route 1 > 3 > 1 > 2 is no loop-free path
            1,"3    | routes.csv:1: a quote is not closed
            """)
    void aWrongRouteIsNamed(String routes, String message) throws IOException {
        assertThat(run(routes))
                .returns(2, Invocation::exitCode)
                .extracting(Invocation::err)
                .asString()
                .contains(message);
    }

    /** Two requests from 1 to 2 on a triangle of one slot. */
    private Invocation run(String routes) throws IOException {
        return Invocation.of("simulate --json --slots 1 --defrag none --topology "
                + Files.writeString(folder.resolve("net.txt"), "1 2 5\n1 3 5\n2 3 5\n")
                + " --trace "
                + Files.writeString(
                        folder.resolve("trace.csv"), "time,holding,source,destination,slots\n1,9,1,2,1\n2,9,1,2,1\n")
                + " --routes " + Files.writeString(folder.resolve("routes.csv"), routes));
    }
}
