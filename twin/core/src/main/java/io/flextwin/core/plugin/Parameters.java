package io.flextwin.core.plugin;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.event.NetworkSpec;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A policy's settings. It notes which ones were asked for, so that a misspelt one is an error rather than ignored. */
public final class Parameters {
    private static final int MOST_SHARES = 20;

    private final Map<String, String> values;
    private final Set<String> asked = new TreeSet<>();

    public Parameters(Map<String, String> values) {
        this.values = values;
    }

    public String text(String name, String byDefault) {
        asked.add(name);
        return values.getOrDefault(name, byDefault).strip();
    }

    public boolean flag(String name, boolean byDefault) {
        String text = text(name, String.valueOf(byDefault));
        if (!text.equals("true") && !text.equals("false")) {
            throw wrong(name, "true or false", text);
        }
        return text.equals("true");
    }

    /** A whole number that is at least 1. */
    public int count(String name, int byDefault) {
        return count(name, byDefault, 1, 999_999_999);
    }

    /** A whole number within bounds, for one that sets how much work is done. */
    public int count(String name, int byDefault, int least, int most) {
        String text = text(name, String.valueOf(byDefault));
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw wrong(name, "a whole number from " + least + " to " + most, text);
        }
        return Integer.parseInt(text);
    }

    /** A number from 0 to 1. */
    public double share(String name, double byDefault) {
        return parseShare(name, text(name, String.valueOf(byDefault)));
    }

    /** Numbers from 0 to 1, with commas between. */
    public List<Double> shares(String name, String byDefault) {
        String[] parts = text(name, byDefault).split(",", -1);
        if (parts.length > MOST_SHARES) {
            throw new BadInputException(
                    "parameter " + name + " lists at most " + MOST_SHARES + " numbers, not " + parts.length);
        }
        return Arrays.stream(parts).map(part -> parseShare(name, part.strip())).toList();
    }

    /** Different numbers of slots, ascending, from a range such as {@code 1-16} or a list such as {@code 3,4,7,16}. */
    public List<Integer> widths(String name, String byDefault) {
        String text = text(name, byDefault);
        boolean isRange = text.contains("-");
        List<Integer> given = Arrays.stream(text.split(isRange ? "-" : ",", -1))
                .map(String::strip)
                .map(part -> part.matches("[0-9]{1,9}") ? Integer.parseInt(part) : 0)
                .toList();
        boolean wellFormed = isRange
                ? given.size() == 2 && given.get(0) <= given.get(1)
                : Set.copyOf(given).size() == given.size();
        if (!wellFormed || given.stream().anyMatch(width -> width < 1 || width > NetworkSpec.MAX_SLOTS)) {
            throw wrong(
                    name,
                    "a range such as 1-16 or a list such as 3,4,7,16 of different widths from 1 to "
                            + NetworkSpec.MAX_SLOTS,
                    text);
        }
        return isRange
                ? IntStream.rangeClosed(given.get(0), given.get(1)).boxed().toList()
                : given.stream().sorted().toList();
    }

    /** Fails if a setting was given that nothing has asked for. */
    public void requireAllUsed() {
        for (String name : values.keySet()) {
            if (!asked.contains(name)) {
                throw new BadInputException(Names.unknown("parameter", name, asked) + " for this policy");
            }
        }
    }

    private static double parseShare(String name, String text) {
        String expected = "a number from 0 to 1";
        double value;
        try {
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw wrong(name, expected, text);
        }
        if (value < 0 || value > 1) {
            throw wrong(name, expected, text);
        }
        return value;
    }

    private static BadInputException wrong(String name, String expected, String text) {
        return new BadInputException("parameter " + name + " is " + expected + ", not '" + text + "'");
    }
}
