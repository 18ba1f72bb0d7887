package io.flextwin.formats.demand;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import java.util.List;

/**
 * The first row of a CSV file of demands.
 *
 * @param line of a bare matrix, the one before its first row
 * @param columns of a list, its names in lower case; of a matrix, its cells, which once arranged are an empty corner
 *     and then the destinations
 * @param value the column of a list that has the values; a matrix is in Gb/s
 */
record DemandHeader(long line, char separator, Form form, List<String> columns, String value) {
    enum Form {
        LIST,
        MATRIX,
        /** Numbers alone, with a row and a column for each node of the topology. */
        BARE_MATRIX
    }

    DemandHeader withColumns(List<String> arranged) {
        return new DemandHeader(line, separator, form, arranged, value);
    }

    /** The row's value in a column; empty if it has none. */
    String cell(List<String> cells, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** Refuses a row whose values cannot be lined up with the columns. */
    void checkWidth(List<String> cells) {
        for (int at = 1; at < cells.size(); at++) {
            if (!cells.get(at).isEmpty()
                    && (at >= columns.size()
                            || (form != Form.LIST && columns.get(at).isEmpty()))) {
                throw new BadInputException("'" + Cells.shown(cells.get(at))
                        + "' is in no column; quote any value that contains the separator");
            }
        }
    }
}
