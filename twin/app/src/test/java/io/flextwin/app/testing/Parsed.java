package io.flextwin.app.testing;

import io.flextwin.app.cli.Flextwin;
import io.flextwin.app.config.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command with its options set from flags, variables and the config file, but not run. */
public record Parsed(CommandSpec command, List<String> warnings) {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    /** Throws if the real command line would refuse the arguments. */
    public static Parsed of(Map<String, String> environment, List<String> arguments) {
        String[] args = arguments.toArray(String[]::new);
        ParseResult parsed = Flextwin.commandLine(environment, args).parseArgs(args);
        return parsed.hasSubcommand()
                ? new Parsed(
                        parsed.subcommand().commandSpec(),
                        Configuration.of(parsed.commandSpec()).complete(parsed.subcommand()))
                : new Parsed(parsed.commandSpec(), List.of());
    }

    public static Parsed of(Map<String, String> environment, String arguments) {
        return of(environment, words(arguments));
    }

    /** Splits as a shell would, up to the first pipe, redirection or comment. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find() && !word.group().matches("([|&#<]|2?>).*"); ) {
            words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
        }
        return words;
    }

    public Object value(String option) {
        return command.findOption(option).getValue();
    }
}
