package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.spectrum.Transmission;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rates, in Gb/s and ascending, that a request may have. All are equally likely. */
public record Rates(List<Double> values) implements Sizes {
    private static final Pattern NUMBER = Pattern.compile("\\s*\\d{1,9}(\\.\\d{1,9})?\\s*");

    public Rates {
        values = Choices.ascending(values, "rate", Rates::check);
    }

    /** Reads {@code 25-100}, {@code 100,200,400} or {@code 12.5}. */
    public static Rates parse(String text) {
        Matcher range = Choices.RANGE.matcher(text);
        if (range.matches()) {
            return range(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
        }
        String form = "rates are a range of whole Gb/s such as 25-100 or a list such as 100,200,400";
        return new Rates(Choices.list(text, NUMBER, form).map(Double::valueOf).toList());
    }

    /** Every whole number of Gb/s from the lowest to the highest. */
    public static Rates range(int lowest, int highest) {
        return new Rates(Choices.range(lowest, highest, "rate", Rates::check)
                .asDoubleStream()
                .boxed()
                .toList());
    }

    private static void check(double gbps) {
        if (!(gbps >= Transmission.MIN_GBPS && gbps <= Transmission.MAX_GBPS)) {
            throw new BadInputException(
                    "a rate is from 0.001 to " + (long) Transmission.MAX_GBPS + " Gb/s, not " + gbps);
        }
    }
}
