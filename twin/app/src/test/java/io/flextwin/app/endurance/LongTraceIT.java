package io.flextwin.app.endurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Launched;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongTraceIT {
    private static final int REQUESTS = 300_000;

    /** The ids alone would not fit, so a run that kept anything for each request would fail. */
    @Test
    void aTraceLargerThanTheHeapIsStreamed(@TempDir Path folder) throws Exception {
        String padding = "x".repeat(100);
        try (Writer trace =
                new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(folder.resolve("t.gz"))), UTF_8)) {
            trace.write("time,id,holding,source,destination,slots\n");
            for (int i = 0; i < REQUESTS; i++) {
                trace.write(
                        i + "," + padding + i + ",900," + (1 + i % 7) + "," + (8 + i % 5) + "," + (1 + i % 16) + "\n");
            }
        }

        try (Launched run = new Launched(
                folder,
                Map.of("FLEXTWIN_JAVA_OPTS", "-Xmx24m"),
                "simulate --topology nsfnet --defrag none --json --trace t.gz")) {
            assertThat(run.awaitExit()).as(run.output()).isZero();
            assertThat(run.output()).contains("\"requests\" : " + REQUESTS + ",");
        }
    }
}
