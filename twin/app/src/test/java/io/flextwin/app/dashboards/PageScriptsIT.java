package io.flextwin.app.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checks of dashboards/package.json. */
class PageScriptsIT {
    @TempDir
    Path folder;

    @Test
    void thePagesScriptsPassTheLinterTheTypeCheckerAndTheirUnitTests() throws Exception {
        npm("install");

        assertThat(npm("test")).containsPattern("pass [1-9]");
    }

    private String npm(String verb) throws IOException, InterruptedException {
        List<String> command = List.of(Tools.require("npm").toString(), verb);
        Path log = folder.resolve("npm.log");
        Process npm = new ProcessBuilder(command)
                .directory(new File("../../dashboards"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean passed = npm.waitFor(Launched.PATIENCE.toSeconds(), TimeUnit.SECONDS) && npm.exitValue() == 0;
            String output = Files.readString(log);
            assertThat(passed).as("%s%n%s", command, output).isTrue();
            return output;
        } finally {
            npm.destroyForcibly();
        }
    }
}
