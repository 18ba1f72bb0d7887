package io.flextwin.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Launched;
import io.flextwin.app.testing.Parsed;
import io.flextwin.app.testing.Ports;
import io.flextwin.app.testing.Program;
import io.flextwin.app.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Types a page's {@code sh} blocks into a shell, in order, with free ports in place of the usual ones. Each line of a
 * {@code text} block must be in what the block before it printed, where … stands for anything. A
 * {@code java} block is saved under the name of its class.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text|java)\n(.*?)^```$");
    private static final Pattern SERVICE = Pattern.compile("\\./flextwin (demo|serve)\\b.*");
    /** The build is what runs this test, and the rest would leave the machine. */
    private static final Pattern LEFT_OUT = Pattern.compile("(mvn|git|docker|kubectl) .*");

    private final String port = String.valueOf(Ports.free());
    private final Map<String, String> environment = Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "FLEXTWIN_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1",
            "FLEXTWIN_PORT",
            port,
            "FLEXTWIN_TWIN",
            "http://127.0.0.1:" + port,
            "FLEXTWIN_BROKER_PORT",
            String.valueOf(Ports.free()),
            "FLEXTWIN_REGISTRY_PORT",
            String.valueOf(Ports.free()));

    @TempDir
    Path folder;

    /** What runs in the reader's other terminal. */
    private Launched service;

    @AfterEach
    void cleanUp() throws IOException {
        Files.deleteIfExists(folder.resolve("flextwin"));
        Files.deleteIfExists(folder.resolve("twin"));
        if (service != null) {
            service.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/extending.md"})
    void everyCommandSucceedsAndPrintsWhatIsShown(String page) throws Exception {
        Files.createSymbolicLink(folder.resolve("flextwin"), Launched.PROJECT.resolve("flextwin"));
        Files.createSymbolicLink(folder.resolve("twin"), Launched.PROJECT.resolve("twin"));
        List<String> outputs = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(Files.readString(Launched.PROJECT.resolve(page))); block.find(); ) {
            String text = block.group(2).replaceAll("(127\\.0\\.0\\.1|localhost):8080", "127.0.0.1:" + port);
            if (block.group(1).equals("sh")) {
                outputs.add(type(text));
            } else if (block.group(1).equals("java")) {
                Files.writeString(folder.resolve(text.replaceFirst("(?s).*? class (\\w+).*", "$1.java")), text);
            } else {
                text.lines()
                        .forEach(line -> assertThat(outputs.get(outputs.size() - 1))
                                .containsPattern(Pattern.quote(line).replace("…", "\\E.*\\Q")));
            }
        }
        pressControlC();

        assertThat(outputs).anyMatch(output -> output.contains("flextwin is ready") || output.contains("BBP"));
    }

    private String type(String block) throws IOException, InterruptedException {
        StringBuilder output = new StringBuilder();
        StringBuilder script = new StringBuilder();
        for (String line :
                block.lines().filter(LEFT_OUT.asMatchPredicate().negate()).toList()) {
            if (SERVICE.matcher(line).matches()) {
                output.append(run(script));
                pressControlC();
                List<String> words = Parsed.words(line);
                service = new Launched(folder, environment, String.join(" ", words.subList(1, words.size())));
                service.url();
                output.append(service.output());
            } else {
                script.append(line).append('\n');
            }
        }
        return output + run(script);
    }

    private String run(StringBuilder script) throws IOException, InterruptedException {
        String commands = script.toString();
        script.setLength(0);
        if (commands.contains("curl ")) {
            Tools.require("curl");
        }
        // By itself curl succeeds whatever the server answers.
        String strict =
                "set -eo pipefail; curl() { command curl --fail --silent --show-error --noproxy '*' \"$@\"; }\n";
        return Program.output(folder, environment, Tools.require("bash"), "-c", strict + commands);
    }

    private void pressControlC() throws IOException, InterruptedException {
        if (service != null) {
            assertThat(service.stop()).as(service.output()).isZero();
        }
    }
}
