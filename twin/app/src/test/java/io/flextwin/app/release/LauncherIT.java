package io.flextwin.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Launched;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
    /** A script has the accents, since this JVM's own locale may not let it pass them on. */
    @Test
    void anArgumentKeepsItsAccentsInTheCLocale(@TempDir Path folder) throws Exception {
        Path script = Files.writeString(folder.resolve("run.sh"), """
                echo 'a b 10' > Zürich.txt
                "$LAUNCHER" topology Zürich.txt
                rm Zürich.txt
                """);
        Map<String, String> environment = Map.of(
                "LC_ALL", "C", "LAUNCHER", Launched.PROJECT.resolve("flextwin").toString());

        try (Launched run = new Launched(
                Path.of("sh"), folder, environment, script.getFileName().toString())) {
            run.awaitExit();
            assertThat(run.output()).startsWith("Zürich (");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"FLEXTWIN_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
    void theUsersCollectorAndLogsWinOverOurs(String variable, @TempDir Path folder) throws Exception {
        try (Launched run = new Launched(folder, Map.of(variable, "-XX:+UseG1GC -Xlog:gc"), "--version")) {
            assertThat(run.awaitExit()).as(run.output()).isZero();
            assertThat(run.output()).contains("Using G1");
        }
    }
}
