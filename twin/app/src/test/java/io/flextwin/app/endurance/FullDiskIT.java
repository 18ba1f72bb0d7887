package io.flextwin.app.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a real, small file system, which only root on Linux can mount. */
class FullDiskIT {
    @Test
    void aTwinStopsInOrderSaysWhyAndHasLostNothing(@TempDir Path folder) throws Exception {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        assumeTrue(
                Files.exists(Path.of("/proc/self"))
                        && run("mount", "-t", "tmpfs", "-o", "size=160m", "tmpfs", disk.toString()),
                "this user cannot mount a file system");
        String serve = "serve --port 0 --broker-port 0 --registry-port 0 --topology nsfnet --data-dir disk/data";
        try {
            try (Launched twin = new Launched(folder, serve)) {
                String setUp =
                        "{\"type\": \"setup\", \"id\": \"x\", \"source\": \"1\", \"destination\": \"2\", \"slots\": 3}";
                assertThat(twin.post("/api/networks/default/events", setUp).statusCode())
                        .isEqualTo(202);

                Files.write(disk.resolve("ballast"), new byte[100 << 20]);

                assertThat(twin.awaitExit()).isEqualTo(1);
                assertThat(twin.output())
                        .contains("the disk of disk/data is all but full")
                        .doesNotContain("Exception");
            }
            assertThat(Invocation.of("serve --port 0 --data-dir " + disk.resolve("data"))
                            .err())
                    .contains("all but full");
            Files.delete(disk.resolve("ballast"));

            try (Launched again = new Launched(folder, serve)) {
                assertThat(again.json("/api/networks/default/connections").findValuesAsText("id"))
                        .containsExactly("x");
                assertThat(Invocation.of("verify --data-dir " + disk.resolve("data"))
                                .out())
                        .contains("verified 1 network");
            }
        } finally {
            run("umount", "--lazy", disk.toString());
        }
    }

    private static boolean run(String... command) throws IOException, InterruptedException {
        return new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }
}
