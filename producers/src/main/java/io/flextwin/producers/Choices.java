package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@link Widths} and {@link Rates} share: both are written as a range or a list. {@code noun} names one value. */
final class Choices {
    static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*-\\s*(\\d{1,9})\\s*");

    private Choices() {}

    /** The values in ascending order, if there are any, each passes the check, and none is repeated. */
    static <T extends Comparable<T>> List<T> ascending(List<T> values, String noun, Consumer<T> check) {
        List<T> sorted = values.stream().sorted().toList();
        if (sorted.isEmpty()) {
            throw new BadInputException("give at least one " + noun);
        }
        sorted.forEach(check);
        if (new HashSet<>(sorted).size() < sorted.size()) {
            throw new BadInputException("the " + noun + "s " + sorted + " repeat one; list each once");
        }
        return sorted;
    }

    /** The numbers between the commas. {@code form} says, for the message, how they may be written. */
    static Stream<String> list(String text, Pattern number, String form) {
        List<String> parts = List.of(text.split(",", -1));
        if (!parts.stream().allMatch(number.asMatchPredicate())) {
            throw new BadInputException(form + ", not '" + text + "'");
        }
        return parts.stream().map(String::strip);
    }

    /** The whole numbers from one end to the other. The ends are checked first, so that a wild one costs no memory. */
    static IntStream range(int lowest, int highest, String noun, IntConsumer check) {
        check.accept(lowest);
        check.accept(highest);
        if (lowest > highest) {
            throw new BadInputException(
                    "the " + noun + "s " + lowest + "-" + highest + " run backwards; write " + highest + "-" + lowest);
        }
        return IntStream.rangeClosed(lowest, highest);
    }
}
