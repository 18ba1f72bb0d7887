package io.flextwin.app.cli.options;

import io.flextwin.app.cli.terminal.StoppableInput;
import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.TextFile;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a trace or an event log. */
public final class TraceOption {
    private static final Path STANDARD_INPUT = Path.of("-");

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description =
                    "Requests (time,holding,source,destination and slots or gbps) or events, in CSV or JSON Lines; - is standard input.")
    private @Nullable Path path;

    public boolean isGiven() {
        return path != null;
    }

    /** Whether it is standard input or a pipe, which can be read only once. */
    public boolean isStream() {
        return path != null
                && (path.equals(STANDARD_INPUT)
                        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)));
    }

    public TextFile open() {
        if (path == null) {
            throw new IllegalStateException("no trace was given");
        }
        if (path.equals(STANDARD_INPUT)) {
            return TextFile.open("standard input", new StoppableInput(System.in));
        }
        try {
            return isStream()
                    ? TextFile.open(path.toString(), new StoppableInput(new FileInputStream(path.toFile())))
                    : TextFile.open(path);
        } catch (FileNotFoundException e) {
            throw new BadInputException(path + ": cannot be read: " + e.getMessage(), e);
        }
    }
}
