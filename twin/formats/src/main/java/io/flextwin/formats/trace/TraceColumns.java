package io.flextwin.formats.trace;

import io.flextwin.formats.text.CsvHeader;
import java.util.ArrayList;
import java.util.List;

/** The columns of a trace. */
final class TraceColumns implements CsvHeader.Layout {
    static final String ID = "id";
    static final String TIME = "time";
    static final String HOLDING = "holding";
    static final String SOURCE = "source";
    static final String DESTINATION = "destination";
    static final String SLOTS = "slots";
    static final String GBPS = "gbps";
    static final String SCHEME = "scheme";
    static final String BETA = "beta";
    static final List<String> IN_EVERY_ROW = List.of(TIME, HOLDING, SOURCE, DESTINATION);

    @Override
    public List<String> known() {
        return List.of(ID, TIME, HOLDING, SOURCE, DESTINATION, SLOTS, GBPS, SCHEME, BETA);
    }

    @Override
    public List<String> missing(List<String> columns) {
        List<String> missing = new ArrayList<>(IN_EVERY_ROW);
        missing.removeAll(columns);
        if (!columns.contains(SLOTS) && !columns.contains(GBPS)) {
            missing.add(SLOTS);
        }
        return missing;
    }

    @Override
    public String expected() {
        return "a trace has the columns " + String.join(",", IN_EVERY_ROW) + " and slots or gbps";
    }

    @Override
    public String column(String heading) {
        return switch (heading) {
            case "gb/s" -> GBPS;
            case "β" -> BETA;
            default -> heading;
        };
    }
}
