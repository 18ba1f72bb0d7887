package io.flextwin.app;

import io.flextwin.app.cli.Flextwin;
import io.flextwin.app.cli.terminal.Stop;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Picocli would load converters that no option needs, and search every jar for Groovy.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Stop.runAndExit(() -> Flextwin.commandLine(System.getenv(), args).execute(args));
    }
}
