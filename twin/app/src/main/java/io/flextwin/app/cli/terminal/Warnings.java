package io.flextwin.app.cli.terminal;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Tells of what does not end a command. */
public record Warnings(PrintWriter err) implements Consumer<String> {
    public static String line(String warning) {
        return "flextwin: warning: " + warning;
    }

    @Override
    public void accept(String warning) {
        err.println(line(warning));
    }
}
