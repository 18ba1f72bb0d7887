package io.flextwin.app.cli;

import io.flextwin.app.cli.history.InspectCommand;
import io.flextwin.app.cli.history.RecordCommand;
import io.flextwin.app.cli.history.ReplayCommand;
import io.flextwin.app.cli.history.VerifyCommand;
import io.flextwin.app.cli.operate.DefragCommand;
import io.flextwin.app.cli.operate.LinkCommand;
import io.flextwin.app.cli.operate.PolicyCommand;
import io.flextwin.app.cli.operate.ProduceCommand;
import io.flextwin.app.cli.operate.WhatIfCommand;
import io.flextwin.app.cli.serve.ClockCommand;
import io.flextwin.app.cli.serve.DemoCommand;
import io.flextwin.app.cli.serve.DevicesCommand;
import io.flextwin.app.cli.serve.ServeCommand;
import io.flextwin.app.cli.serve.SolverCommand;
import io.flextwin.app.cli.study.CompareCommand;
import io.flextwin.app.cli.study.ProtectCommand;
import io.flextwin.app.cli.study.ReproduceCommand;
import io.flextwin.app.cli.study.SimulateCommand;
import io.flextwin.app.cli.study.TopologyCommand;
import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.app.config.Configuration;
import io.flextwin.app.config.Options;
import io.flextwin.app.config.Secrets;
import io.flextwin.core.BadInputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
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
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin demo",
            "  flextwin simulate --topology nsfnet --load 400 --requests 100000",
            "  flextwin serve --help"
        })
public final class Flextwin {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            SimulateCommand.class,
            CompareCommand.class,
            TopologyCommand.class,
            ProtectCommand.class,
            ReproduceCommand.class,
            ServeCommand.class,
            ProduceCommand.class,
            PolicyCommand.class,
            LinkCommand.Down.class,
            LinkCommand.Up.class,
            WhatIfCommand.class,
            DefragCommand.class,
            RecordCommand.class,
            ReplayCommand.class,
            InspectCommand.class,
            VerifyCommand.class,
            ClockCommand.class,
            DevicesCommand.class,
            SolverCommand.class,
            CompletionCommand.class);

    @Option(
            names = "--config",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "A YAML file of options (FLEXTWIN_CONFIG). FLEXTWIN_<OPTION> overrides it, and a flag both.")
    private @Nullable Path configFile;

    private Flextwin() {}

    /** With every command, and this process's environment. */
    public static CommandLine commandLine() {
        return commandLine(System.getenv());
    }

    /** If {@code args} start with a command's name, only that command is built, which shortens the start. */
    public static CommandLine commandLine(Map<String, String> environment, String... args) {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        COMMANDS.forEach(type -> commands.put(type.getAnnotation(Command.class).name(), type));
        Flextwin root = new Flextwin();
        CommandLine line = new CommandLine(root);
        Class<?> invoked = args.length == 0 ? null : commands.get(args[0]);
        (invoked == null ? COMMANDS : List.of(invoked)).forEach(line::addSubcommand);
        Options options = new Options(commands.keySet(), name -> CommandSpec.forAnnotatedObject(commands.get(name)));
        return line.setDefaultValueProvider(
                        new Configuration(environment, () -> Optional.ofNullable(root.configFile), options))
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .setExecutionStrategy(Flextwin::run)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, all) -> onMisuse(error))
                .setExecutionExceptionHandler(Flextwin::onFailure);
    }

    private static int run(ParseResult parsed) {
        Integer afterHelp = CommandLine.executeHelpRequest(parsed);
        if (afterHelp != null) {
            return afterHelp;
        }
        if (parsed.hasSubcommand()) {
            CommandLine command = parsed.subcommand().commandSpec().commandLine();
            try {
                Configuration.of(parsed.commandSpec())
                        .complete(parsed.subcommand())
                        .forEach(new Warnings(command.getErr()));
            } catch (BadInputException e) {
                return onFailure(e, command, parsed);
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** Picocli's own message, unless that would quote what may be a secret. */
    private static String describe(ParameterException error) {
        if (error instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            return "Unknown option: '" + unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "") + "'";
        }
        if (error.getArgSpec() instanceof OptionSpec option
                && option.longestName().equals("--kafka")) {
            return "--kafka takes KEY=VALUE";
        }
        // The rest of a value with blanks whose quotes were forgotten.
        if (error instanceof UnmatchedArgumentException unmatched
                && unmatched.getUnmatched().size() > 1
                && error.getCommandLine().getCommandSpec().parent() != null) {
            return "Unmatched arguments, from '"
                    + unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "") + "' on";
        }
        return String.valueOf(error.getMessage());
    }

    private static int onMisuse(ParameterException error) {
        CommandLine command = error.getCommandLine();
        command.getErr().println("flextwin: " + Secrets.mask(describe(error)));
        UnmatchedArgumentException.printSuggestions(error, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int onFailure(Exception error, CommandLine command, ParseResult parsed) {
        command.getErr()
                .println("flextwin: " + Secrets.mask(Objects.requireNonNullElse(error.getMessage(), error.toString())));
        if (error instanceof BadInputException) {
            return ExitCode.USAGE;
        }
        if (System.getenv("FLEXTWIN_LOG") != null) {
            StringWriter trace = new StringWriter();
            error.printStackTrace(new PrintWriter(trace));
            command.getErr().println(Secrets.mask(trace.toString().stripTrailing()));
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
