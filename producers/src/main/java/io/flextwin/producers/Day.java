package io.flextwin.producers;

import java.util.Arrays;
import java.util.Optional;

/** The three standard days. Narrower requests come at a higher load, so that each day blocks about as much. */
public enum Day {
    WIDTHS_1_TO_16(16, 1),
    WIDTHS_1_TO_10(10, 1.68),
    WIDTHS_1_TO_6(6, 2.85);

    private final int widest;
    private final double scale;

    Day(int widest, double scale) {
        this.widest = widest;
        this.scale = scale;
    }

    public static Optional<Day> forWidths(Widths widths) {
        return Arrays.stream(values())
                .filter(day -> day.widths().equals(widths))
                .findFirst();
    }

    public Widths widths() {
        return Widths.range(1, widest);
    }

    public LoadCurve load() {
        return LoadCurve.day(scale);
    }
}
