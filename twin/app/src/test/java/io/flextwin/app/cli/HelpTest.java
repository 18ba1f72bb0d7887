package io.flextwin.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Parsed;
import io.flextwin.app.testing.Program;
import io.flextwin.app.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    static Stream<CommandLine> commands() {
        CommandLine root = Flextwin.commandLine(Map.of());
        return Stream.concat(Stream.of(root), root.getSubcommands().values().stream());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasExamplesOfItsOwnCommandAndEachParses(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        List<String> examples = Stream.of(
                        command.getCommandSpec().usageMessage().footer())
                .filter(line -> line.matches(" {2}.*flextwin .*"))
                .toList();
        String help =
                Invocation.of((name + " --help").replaceFirst("flextwin ", "")).out();

        assertThat(help).as(name).containsPattern("\nExamples?:\\R").contains("--config");
        assertThat(examples).as(name).anyMatch(example -> example.contains(name));
        for (String example : examples) {
            assertThat(help).as("an example that is wrapped cannot be pasted").contains(example);
            for (String call :
                    example.substring(example.indexOf("flextwin ") + 9).split(" flextwin ", -1)) {
                // Parsing throws at a mistake. A file that an example names need not exist.
                Parsed.of(Map.of(), call.replaceFirst("\\)$", "").replaceFirst("--config \\S+", ""));
            }
        }
    }

    @Test
    void bashCompletesCommandsOptionsAndValues(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("script"), Invocation.of("completion").out());

        String offered = Program.output(folder, Tools.require("bash"), "-c", """
                source ./script
                offer() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                  _complete_flextwin 2>/dev/null
                  echo "${COMPREPLY[*]}"
                }
                offer flextwin sim
                offer flextwin serve --boot
                offer flextwin simulate --rsa mmu
                offer flextwin simulate --via k
                offer flextwin simulate --topology scr
                offer flextwin policy --no-rer
                """);

        assertThat(offered.lines())
                .containsExactly("simulate", "--bootstrap-servers", "mmusi", "kafka", "script", "--no-reroute");
    }

    @Test
    void zshTakesTheSameScript(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("script"), Invocation.of("completion").out());

        String registered = Program.output(
                folder,
                Map.of("ZDOTDIR", folder.toString()),
                Tools.require("zsh"),
                "-fc",
                "source ./script; print -r -- $_comps[flextwin]");

        assertThat(registered).contains("_complete_flextwin");
    }
}
