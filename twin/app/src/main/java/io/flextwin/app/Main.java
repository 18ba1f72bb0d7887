package io.flextwin.app;

import io.flextwin.app.cli.Flextwin;
import io.flextwin.app.cli.terminal.Stop;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Stop.runAndExit(() -> Flextwin.commandLine(System.getenv(), args).execute(args));
    }
}
