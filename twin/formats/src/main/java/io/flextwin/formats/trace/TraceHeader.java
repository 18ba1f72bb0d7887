package io.flextwin.formats.trace;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.TextFile;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A trace's separator and its column names, in lower case. */
record TraceHeader(long line, char separator, List<String> columns) {
    static final String ID = "id";
    static final String TIME = "time";
    static final String HOLDING = "holding";
    static final String SOURCE = "source";
    static final String DESTINATION = "destination";
    static final String SLOTS = "slots";

    private static final List<String> REQUIRED = List.of(TIME, HOLDING, SOURCE, DESTINATION, SLOTS);
    private static final String EXPECTED = "a trace has the columns " + String.join(",", REQUIRED);
    private static final int LINES_SEARCHED = 100;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");

    /** Reads up to and including the header, past any title. */
    static TraceHeader find(TextFile file) {
        String separators = ",;\t|";
        TraceHeader closest = new TraceHeader(1, ',', List.of());
        while (!closest.missing().isEmpty() && file.lineNumber() < LINES_SEARCHED) {
            String line = file.nextLine();
            if (line == null) {
                break;
            }
            Matcher declared = SEPARATOR_LINE.matcher(line);
            if (declared.matches()) {
                separators = declared.group(1) + separators;
            }
            // NumPy writes the header as a comment.
            String names = line.replaceFirst("^#", "").toLowerCase(Locale.ROOT);
            for (int i = 0; i < separators.length(); i++) {
                char separator = separators.charAt(i);
                TraceHeader header = new TraceHeader(file.lineNumber(), separator, CsvRows.split(names, separator));
                if (header.missing().size() < closest.missing().size()) {
                    closest = header;
                }
            }
        }
        closest.check(file);
        return closest;
    }

    /** The row's value in a column; empty if it has none. */
    String cell(List<String> cells, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** Refuses a row that lacks a value, or whose values cannot be lined up with the columns. */
    void checkRow(List<String> cells) {
        for (String column : REQUIRED) {
            if (cell(cells, column).isEmpty()) {
                throw new BadInputException("the row has no value for '" + column + "'");
            }
        }
        for (int i = columns.size(); i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                throw new BadInputException("the row has more cells than the header: '" + Cells.shown(cells.get(i))
                        + "' is in no column; quote any value that contains the separator");
            }
        }
    }

    private List<String> missing() {
        return REQUIRED.stream().filter(name -> !columns.contains(name)).toList();
    }

    private void check(TextFile file) {
        List<String> missing = missing();
        if (missing.size() == REQUIRED.size()) {
            throw file.error(line, "found no header; " + EXPECTED);
        }
        if (missing.contains(SLOTS) && columns.contains("gbps")) {
            throw file.error(line, "this release takes widths in slots, not in Gb/s; add a 'slots' column");
        }
        if (!missing.isEmpty()) {
            throw file.error(line, "the header lacks '" + String.join("', '", missing) + "'; " + EXPECTED);
        }
        for (String name : columns) {
            if ((REQUIRED.contains(name) || name.equals(ID)) && columns.indexOf(name) != columns.lastIndexOf(name)) {
                throw file.error(line, "two columns are named '" + name + "'");
            }
        }
    }
}
