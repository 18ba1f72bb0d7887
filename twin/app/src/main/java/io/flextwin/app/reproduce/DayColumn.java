package io.flextwin.app.reproduce;

import io.flextwin.producers.Day;
import java.util.Arrays;
import java.util.List;

/** A standard day, as a table's column names it. */
record DayColumn(Day day) {
    static final List<DayColumn> ALL =
            Arrays.stream(Day.values()).map(DayColumn::new).toList();

    @Override
    public String toString() {
        return "widths " + day.widths();
    }
}
