package io.flextwin.formats.text;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Internal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CSV file's separator and its column names, in lower case. */
@Internal
public record CsvHeader(long line, char separator, List<String> columns) {
    private static final int LINES_SEARCHED = 100;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");

    /** The columns of one kind of file. */
    public interface Layout {
        /** The columns that are read. Any other is ignored. */
        List<String> known();

        /** The columns that a header needs besides these. */
        List<String> missing(List<String> columns);

        /** Says which columns such a file has. */
        String expected();

        /** The column that a heading, in lower case, stands for. */
        default String column(String heading) {
            return heading;
        }
    }

    /** Reads up to and including the header, past any title. */
    public static CsvHeader find(TextFile file, Layout layout) {
        String separators = ",;\t|";
        CsvHeader closest = new CsvHeader(1, ',', List.of());
        while (!layout.missing(closest.columns).isEmpty() && file.lineNumber() < LINES_SEARCHED) {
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
                List<String> columns = CsvRows.split(names, separator).stream()
                        .map(layout::column)
                        .toList();
                if (layout.missing(columns).size()
                        < layout.missing(closest.columns).size()) {
                    closest = new CsvHeader(file.lineNumber(), separator, columns);
                }
            }
        }
        closest.check(file, layout);
        return closest;
    }

    /** The row's value in a column; empty if it has none. */
    public String cell(List<String> cells, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** Refuses a row that lacks a required value, or whose values cannot be lined up with the columns. */
    public void checkRow(List<String> cells, List<String> required) {
        for (String column : required) {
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

    private void check(TextFile file, Layout layout) {
        if (columns.isEmpty()) {
            throw file.error(line, "found no header; " + layout.expected());
        }
        List<String> missing = layout.missing(columns);
        if (!missing.isEmpty()) {
            throw file.error(line, "the header lacks '" + String.join("', '", missing) + "'; " + layout.expected());
        }
        for (String name : layout.known()) {
            if (columns.indexOf(name) != columns.lastIndexOf(name)) {
                throw file.error(line, "two columns are named '" + name + "'");
            }
        }
    }
}
