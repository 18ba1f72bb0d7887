package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The widths, in slots and ascending, that a request may have. All are equally likely. */
public record Widths(List<Integer> values) implements Sizes {
    private static final Pattern NUMBER = Pattern.compile("\\s*\\d{1,9}\\s*");

    public Widths {
        values = Choices.ascending(values, "width", Widths::check);
    }

    /** Reads {@code 1-16}, {@code 3,4,7,16} or {@code 4}. */
    public static Widths parse(String text) {
        Matcher range = Choices.RANGE.matcher(text);
        if (range.matches()) {
            return range(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
        }
        String form = "widths are a range such as 1-16 or a list such as 3,4,7,16";
        return new Widths(Choices.list(text, NUMBER, form).map(Integer::valueOf).toList());
    }

    public static Widths range(int narrowest, int widest) {
        return new Widths(
                Choices.range(narrowest, widest, "width", Widths::check).boxed().toList());
    }

    public int widest() {
        return values.get(values.size() - 1);
    }

    private static void check(int width) {
        if (width < 1 || width > NetworkSpec.MAX_SLOTS) {
            throw new BadInputException("a width is from 1 to " + NetworkSpec.MAX_SLOTS + " slots, not " + width);
        }
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        boolean isRange = values.size() > 1 && widest() - values.get(0) == values.size() - 1;
        return isRange
                ? values.get(0) + "-" + widest()
                : values.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
