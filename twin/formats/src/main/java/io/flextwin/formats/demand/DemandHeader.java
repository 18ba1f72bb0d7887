package io.flextwin.formats.demand;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.NodeNames;
import io.flextwin.formats.text.TextFile;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The first row of a demands file.
 *
 * @param columns of a list, its names in lower case; of a matrix, an empty corner and then the destinations
 */
record DemandHeader(long line, char separator, boolean matrix, List<String> columns) {
    static final String SOURCE = "source";
    static final String DESTINATION = "destination";
    static final String GBPS = "gbps";
    static final String BETA = "beta";
    static final String SCHEME = "scheme";
    static final List<String> REQUIRED = List.of(SOURCE, DESTINATION, GBPS);

    private static final List<String> KNOWN = List.of(SOURCE, DESTINATION, GBPS, BETA, SCHEME);
    private static final String SEPARATORS = ",;\t|";
    private static final int LINES_SEARCHED = 100;
    private static final String EXPECTED = "a demands file has the columns source,destination,gbps"
            + " (and beta and scheme, if wanted), or is a matrix with node names in its first row and column";

    /** Reads up to and including the header, past any title. */
    static DemandHeader find(TextFile file, NodeNames nodes) {
        for (String line = file.nextLine();
                line != null && file.lineNumber() <= LINES_SEARCHED;
                line = file.nextLine()) {
            for (int at = 0; at < SEPARATORS.length(); at++) {
                char separator = SEPARATORS.charAt(at);
                // NumPy writes the header as a comment.
                List<String> cells = CsvRows.split(line.replaceFirst("^#", ""), separator);
                try {
                    Optional<DemandHeader> header = asList(file.lineNumber(), separator, cells)
                            .or(() -> asMatrix(file.lineNumber(), separator, cells, nodes));
                    if (header.isPresent()) {
                        return header.get();
                    }
                } catch (BadInputException e) {
                    throw file.error(file.lineNumber(), e);
                }
            }
        }
        throw file.error(1, "found no header; " + EXPECTED);
    }

    private static Optional<DemandHeader> asList(long line, char separator, List<String> cells) {
        List<String> columns = cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replace("β", BETA))
                .toList();
        List<String> missing =
                REQUIRED.stream().filter(name -> !columns.contains(name)).toList();
        if (missing.size() > 1) {
            return Optional.empty();
        }
        if (!missing.isEmpty()) {
            throw new BadInputException("the header lacks '" + missing.get(0) + "'; " + EXPECTED);
        }
        requireDistinct(columns.stream().filter(KNOWN::contains).toList());
        return Optional.of(new DemandHeader(line, separator, false, columns));
    }

    /** A node in the corner shows a row of data, so a list without a header is not taken for a matrix. */
    private static Optional<DemandHeader> asMatrix(long line, char separator, List<String> cells, NodeNames nodes) {
        if (cells.stream().skip(1).flatMap(cell -> nodes.find(cell).stream()).count() < 2
                || nodes.find(cells.get(0)).isPresent()) {
            return Optional.empty();
        }
        List<String> columns = IntStream.range(0, cells.size())
                .mapToObj(at -> at == 0 || cells.get(at).isEmpty() ? "" : nodes.resolve(cells.get(at)))
                .toList();
        requireDistinct(columns);
        return Optional.of(new DemandHeader(line, separator, true, columns));
    }

    private static void requireDistinct(List<String> columns) {
        Set<String> seen = new HashSet<>();
        for (String name : columns) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new BadInputException("two columns are named '" + name + "'");
            }
        }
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
                    && (at >= columns.size() || (matrix && columns.get(at).isEmpty()))) {
                throw new BadInputException("'" + Cells.shown(cells.get(at))
                        + "' is in no column; quote any value that contains the separator");
            }
        }
    }
}
