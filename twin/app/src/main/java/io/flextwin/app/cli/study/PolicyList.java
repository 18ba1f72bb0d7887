package io.flextwin.app.cli.study;

import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.rsa.Rsa;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads the policies that {@code compare} is given. Each is the command's own policy options, with some replaced. */
final class PolicyList {
    private static final int MOST = 24;
    private static final String NAME = "name=";
    private static final List<String> BY_DEFAULT = List.of(Policy.NO_DEFRAG, Strategy.DEFAULT);

    private final CommandSpec command;
    private final List<String> written;

    /** {@code command} has mixed in {@link PolicyOptions}. */
    PolicyList(CommandSpec command, List<String> written) {
        this.command = command;
        this.written = written;
    }

    /** By name: each written policy with each RSA and each strategy that the options list. */
    Map<String, Policy> read(NetworkSpec spec, Policy base, Supplier<String> widths) {
        List<String> all = crossed(crossed(written, "--rsa"), "--defrag");
        if (all.isEmpty()) {
            if (command.findOption("--defrag").getValue() != null) {
                throw new BadInputException("give what to compare, as in --defrag none,hitless or several --policy");
            }
            all = BY_DEFAULT;
        }
        if (all.size() > MOST) {
            throw new BadInputException("at most " + MOST + " policies are compared at once, not " + all.size());
        }
        Map<String, Policy> policies = new LinkedHashMap<>();
        for (String text : all) {
            try {
                if (policies.put(nameOf(text), options(text).over(base, widths)) != null) {
                    throw new BadInputException("another policy has the same name");
                }
            } catch (BadInputException | ParameterException e) {
                throw about(text, e);
            }
        }
        policies.forEach((name, policy) -> {
            try {
                Twin.requireValid(new Input.DefineNetwork(0, spec, policy));
            } catch (BadInputException e) {
                throw about(name, e);
            }
        });
        return policies;
    }

    private static BadInputException about(String policy, RuntimeException mistake) {
        return new BadInputException("policy '" + policy + "': " + mistake.getMessage(), mistake);
    }

    private List<String> crossed(List<String> policies, String option) {
        if (!(command.findOption(option).getValue() instanceof String list) || !list.contains(",")) {
            return policies;
        }
        List<String> items = List.of(list.strip().split("\\s*,\\s*", -1));
        return policies.isEmpty()
                ? items
                : policies.stream()
                        .flatMap(policy -> items.stream().map(item -> policy + "," + item))
                        .toList();
    }

    /** A comma before a digit is inside a value, as in {@code zones=3,4,7}. */
    private static List<String> words(String text) {
        return Stream.of(text.split(",(?!\\s*\\d)", -1)).map(String::strip).toList();
    }

    private static String nameOf(String text) {
        return words(text).stream()
                .filter(word -> word.startsWith(NAME) && word.length() > NAME.length())
                .map(word -> word.substring(NAME.length()))
                .findFirst()
                .orElse(text);
    }

    private PolicyOptions options(String text) {
        PolicyOptions options = new PolicyOptions();
        CommandLine parser = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
        ParseResult own = parser.parseArgs(words(text).stream()
                .filter(word -> !word.startsWith(NAME))
                .map(word -> argument(word, parser.getCommandSpec()))
                .toArray(String[]::new));
        for (OptionSpec option : parser.getCommandSpec().options()) {
            Object shared = command.findOption(option.longestName()).getValue();
            if (!own.hasMatchedOption(option)) {
                option.setValue(shared);
            } else if (shared instanceof Map<?, ?> keys && option.getValue() instanceof Map<?, ?> ownKeys) {
                Map<Object, Object> merged = new LinkedHashMap<>(keys);
                merged.putAll(ownKeys);
                option.setValue(merged);
            }
        }
        return options;
    }

    private static String argument(String word, CommandSpec options) {
        String key = word.replaceFirst("=.*", "");
        if (options.optionsMap().containsKey("--" + key)
                || options.negatedOptionsMap().containsKey("--" + key)) {
            return "--" + word;
        }
        if (word.contains("=")) {
            return "--set=" + word;
        }
        if (Rsa.PROVIDERS.names().contains(word)) {
            return "--rsa=" + word;
        }
        if (word.contains("+") || Strategy.names().contains(word)) {
            return "--defrag=" + word;
        }
        List<String> known = new ArrayList<>(Rsa.PROVIDERS.names());
        known.addAll(Strategy.names());
        throw new BadInputException(Names.unknown("RSA or strategy", word, known));
    }
}
