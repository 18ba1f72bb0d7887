package io.flextwin.app.cli.study;

import io.flextwin.app.compare.Comparison;
import io.flextwin.app.config.Configuration;
import io.flextwin.core.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where a comparison goes. */
final class ComparisonOutput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a line for each policy and seed.")
    private @Nullable Path csv;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a report with plots, as one file.")
    private @Nullable Path html;

    /** For before the runs, which may take long. */
    void check() throws IOException {
        checkOutput("--csv", csv);
        checkOutput("--html", html);
    }

    void give(Comparison comparison) {
        command.commandLine().getOut().println(json ? comparison.asJson() : comparison.asText());
        write(csv, comparison::asCsv);
        write(html, comparison::asHtml);
    }

    private void checkOutput(String option, @Nullable Path file) throws IOException {
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException(option + " " + file + ": give a file in a folder that exists");
        }
        for (Path other : filesBeside(option)) {
            boolean inFolder = Files.isDirectory(other) && Files.exists(file) && Files.isSameFile(other, folder);
            if (inFolder || isSameFile(other, file)) {
                throw new BadInputException(option + " " + file + " would overwrite another file of this run");
            }
        }
    }

    private List<Path> filesBeside(String option) {
        List<Path> files = new ArrayList<>();
        Configuration.of(command).path().ifPresent(files::add);
        for (ArgSpec other : command.args()) {
            if (other instanceof OptionSpec named && named.longestName().equals(option)) {
                continue;
            }
            Object value = other.getValue();
            if (value instanceof Path path) {
                files.add(path);
            } else if (value instanceof String name && other.paramLabel().contains("FILE") && new File(name).exists()) {
                files.add(Path.of(name));
            }
        }
        return files;
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        if (Files.exists(one) || Files.exists(other)) {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        }
        return one.toFile().getCanonicalFile().equals(other.toFile().getCanonicalFile());
    }

    private void write(@Nullable Path file, Supplier<String> text) {
        if (file != null) {
            try {
                Files.writeString(file, text.get());
            } catch (IOException e) {
                throw new BadInputException(file + ": cannot be written: " + e, e);
            }
            command.commandLine().getErr().println("wrote " + file);
        }
    }
}
