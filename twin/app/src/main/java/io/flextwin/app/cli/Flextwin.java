package io.flextwin.app.cli;

import io.flextwin.core.BadInputException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command, and how errors become messages and exit codes: 2 for bad input or usage, 1 for any other. */
@Command(
        name = "flextwin",
        description = "A streaming digital twin of an elastic optical network.",
        mixinStandardHelpOptions = true,
        versionProvider = Flextwin.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        subcommands = {
            DemoCommand.class,
            SimulateCommand.class,
            ProtectCommand.class,
            ReproduceCommand.class,
            ServeCommand.class,
            ProduceCommand.class,
            PolicyCommand.class,
            LinkCommand.Down.class,
            LinkCommand.Up.class,
            WhatIfCommand.class,
            DefragCommand.class,
            DevicesCommand.class,
            SolverCommand.class
        })
public final class Flextwin {
    private Flextwin() {}

    public static CommandLine commandLine() {
        return new CommandLine(new Flextwin())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, args) -> onMisuse(error))
                .setExecutionExceptionHandler(Flextwin::onFailure);
    }

    private static int onMisuse(ParameterException error) {
        CommandLine command = error.getCommandLine();
        command.getErr().println("flextwin: " + error.getMessage());
        UnmatchedArgumentException.printSuggestions(error, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int onFailure(Exception error, CommandLine command, ParseResult parsed) {
        command.getErr().println("flextwin: " + Objects.requireNonNullElse(error.getMessage(), error.toString()));
        if (error instanceof BadInputException) {
            return ExitCode.USAGE;
        }
        if (System.getenv("FLEXTWIN_LOG") != null) {
            error.printStackTrace(command.getErr());
        }
        return ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Flextwin.class.getPackage().getImplementationVersion();
            return new String[] {"flextwin " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
