package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs an outside program to its end. */
public final class Program {
    /** A guard against hanging, long enough for a script of several commands. */
    private static final Duration PATIENCE = Launched.PATIENCE.multipliedBy(3);

    private Program() {}

    public static String output(Path folder, Object... command) throws IOException, InterruptedException {
        return output(folder, Map.of(), command);
    }

    /** What it printed to either stream. It must exit with 0. */
    public static String output(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("program", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            String output = Files.readString(log);
            assertThat(ended ? "exit " + process.exitValue() : "still running")
                    .as("%s, having printed%n%s", builder.command(), output)
                    .isEqualTo("exit 0");
            return output;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}
