package io.flextwin.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A rate and its baseline's, measured in turns, since a shared machine's speed drifts more than their ratio does. */
final class Rounds {
    static final int COUNT = 5;

    private record Round(double rate, double baseline) {
        double ratio() {
            return baseline / rate;
        }
    }

    private final List<Round> rounds = new ArrayList<>();

    void add(double rate, double baseline) {
        rounds.add(new Round(rate, baseline));
        rounds.sort(Comparator.comparingDouble(Round::ratio));
    }

    /** The round with the median ratio, and the range of the ratios. */
    String describe(String unit, String baseline) {
        Round median = rounds.get(rounds.size() / 2);
        return String.format(
                Locale.ROOT,
                "%,.0f %s a second, 1/%.2f of %s %,.0f (1/%.2f to 1/%.2f)",
                median.rate(),
                unit,
                median.ratio(),
                baseline,
                median.baseline(),
                rounds.get(0).ratio(),
                rounds.get(rounds.size() - 1).ratio());
    }
}
