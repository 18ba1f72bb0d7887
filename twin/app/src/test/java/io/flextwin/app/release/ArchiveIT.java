package io.flextwin.app.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Program;
import io.flextwin.app.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the project, on a Java that has no more than a JRE's modules. */
class ArchiveIT {
    private static final Map<String, String> JRE = Map.of(
            "FLEXTWIN_JAVA_OPTS",
            "--limit-modules java.se,jdk.unsupported,jdk.management,jdk.crypto.ec,jdk.net,jdk.zipfs,jdk.security.auth");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path link;
    private static String version;

    @BeforeAll
    static void unpack() throws Exception {
        home = unpackIn("with a blank");
        version = home.getFileName().toString().replace("flextwin-", "");
        link = Files.createSymbolicLink(folder.resolve("flextwin"), home.resolve("bin/flextwin"));
    }

    private static Path unpackIn(String subfolder) throws Exception {
        String archive = System.getProperty("flextwin.archive");
        assumeTrue(archive != null, "-Dquick builds no archive");
        Path place = Files.createDirectory(folder.resolve(subfolder));
        Program.output(place, Tools.require("tar"), "xzf", archive);
        return place.resolve(Path.of(archive).getFileName().toString().replace(".tar.gz", ""));
    }

    @Test
    void itRunsTheDemo() throws Exception {
        try (Launched demo = new Launched(link, folder, JRE, "demo --port 0 --speed 1500")) {
            demo.awaitOutput("plan 1: ");

            assertThat(demo.get("/").body()).contains("<title>flextwin");
            assertThat(demo.get("/metrics").body()).contains("flextwin_requests_total");
            assertThat(demo.stop()).isZero();
        }
    }

    @Test
    void itHasItsVersionItsManualAndTheSolverOfEveryPlatform() throws Exception {
        assertThat(run(JRE, "--version")).isEqualTo("flextwin " + version + "\n");
        assertThat(List.of("LICENSE", "bin/flextwin.cmd", "docs/commands.md", "deploy/compose.yaml"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
        assertThat(home.resolve("completion/flextwin"))
                .hasContent(Invocation.of("completion").out());
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d+\\..*", "")))
                    .contains("ortools-linux-x86-64", "ortools-linux-aarch64", "ortools-win32-x86-64")
                    .contains("ortools-darwin-x86-64", "ortools-darwin-aarch64")
                    .doesNotContain("junit-jupiter", "testcontainers");
        }
        Files.writeString(folder.resolve("ring.txt"), "a b 10\nb c 10\nc a 10\n");
        String solved = run(
                Map.of("FLEXTWIN_JAVA_OPTS", JRE.get("FLEXTWIN_JAVA_OPTS") + " -verbose:class"),
                "protect --topology ring.txt --gbps 100 --scheme dpp --method milp");
        assertThat(solved.lines()).anyMatch(line -> line.contains(" com.google.ortools.sat.CpSolver "));
    }

    @Test
    void aPlainSimulationLoadsNeitherYamlNorKafkaNorTheSolver() throws Exception {
        String loaded = run(
                Map.of("FLEXTWIN_JAVA_OPTS", "-verbose:class"),
                "simulate --topology nsfnet --load 400 --requests 2000");

        assertThat(loaded.lines().filter(line -> line.contains("[class,load]")))
                .anyMatch(line -> line.contains(" io.flextwin.core.engine.Twin "))
                .noneMatch(
                        line -> line.matches(".*] (org\\.yaml|org\\.apache\\.kafka|kafka|com\\.google\\.ortools)\\..*"))
                .noneMatch(line -> line.contains(" io.flextwin.app.cli.options.ClusterOptions "));
    }

    /** Under a path with a blank, Java 17 archives only its own classes. */
    @Test
    void theLauncherArchivesClassesAnewForANewJarAndDoesWithoutADamagedArchive() throws Exception {
        Path lib = unpackIn("plain").resolve("lib");
        Path launcher = lib.resolveSibling("bin/flextwin");
        Map<String, String> verbose = Map.of("FLEXTWIN_JAVA_OPTS", "-verbose:class");
        String archived = "io.flextwin.app.Main source: shared objects file";
        assertThat(run(launcher, verbose, "--version")).contains(archived);

        Files.setLastModifiedTime(
                lib.resolve("flextwin.jar"), FileTime.from(Instant.now().plusSeconds(9_999)));
        assertThat(run(launcher, verbose, "--version")).contains(archived);

        try (Stream<Path> files = Files.list(lib)) {
            List<Path> others =
                    files.filter(file -> !file.toString().endsWith(".jar")).toList();
            assertThat(others).hasSize(1);
            Files.delete(others.get(0));
            Files.writeString(others.get(0), "not an archive");
        }
        assertThat(run(launcher, Map.of(), "--version")).isEqualTo("flextwin " + version + "\n");
    }

    private static String run(Map<String, String> environment, String arguments) throws Exception {
        return run(link, environment, arguments);
    }

    private static String run(Path launcher, Map<String, String> environment, String arguments) throws Exception {
        try (Launched command = new Launched(launcher, folder, environment, arguments)) {
            assertThat(command.awaitExit()).as(command.output()).isZero();
            return command.output();
        }
    }
}
