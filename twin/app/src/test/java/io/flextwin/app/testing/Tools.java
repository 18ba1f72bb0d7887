package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Outside programs that tests use. Where one is missing the test is skipped and says so, but in CI it fails. */
public final class Tools {
    private Tools() {}

    /** Where a program is on the PATH. */
    public static Path require(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(program));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    public static <T> T missing(String what) {
        String message = what + " is not installed";
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            return fail(message + ", and CI must have it");
        }
        System.err.println("SKIPPED: " + message);
        return abort(message);
    }
}
