package io.flextwin.formats.topology.edgelist;

import static io.flextwin.formats.topology.edgelist.EdgeLine.isPlainlyData;
import static io.flextwin.formats.topology.edgelist.EdgeLine.withoutComment;
import static io.flextwin.formats.topology.edgelist.EdgeLine.withoutEmptyTail;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Attributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The lines of an edge list as cells, without comments, titles and empty cells at the end.
 *
 * @param separator the header's, or without one, that of the last line
 * @param data the dictionaries of NetworkX, by line
 * @param comments the rows under a header that start with #, without it
 */
record EdgeRows(
        @Nullable EdgeColumns header, char separator, List<Row> rows, Map<Long, Attributes> data, List<Row> comments) {
    private static final int LINES_SEARCHED = 100;
    // Each link may be listed in both directions.
    private static final int MAX_ROWS = 2 * Topology.MAX_LINKS + 2;

    private record Header(int line, EdgeColumns columns) {}

    /** Looks at three lines, so that a mistake in the first is still reported as one. */
    static boolean startsLikeOne(String head) {
        List<EdgeLine> first = head.lines()
                .map(EdgeLine::of)
                .filter(line -> !line.cells().isEmpty())
                .limit(3)
                .toList();
        int titles = first.size() == 3 ? 1 : 0;
        return findHeader(head).isPresent()
                || first.stream().anyMatch(line -> line.data() != null || isPlainlyData(line.cells()))
                || (!first.isEmpty()
                        && first.stream()
                                .skip(titles)
                                .allMatch(line -> line.cells().size() == 2));
    }

    /** A header in a comment gives way to a later one. */
    private static Optional<Header> findHeader(String head) {
        List<String> lines = head.lines().limit(LINES_SEARCHED).toList();
        Optional<Header> found = Optional.empty();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            Optional<EdgeColumns> columns = EdgeColumns.of(line);
            List<String> cells = EdgeLine.of(line).cells();
            if (columns.isPresent()) {
                found = Optional.of(new Header(at + 1, columns.get()));
                if (!cells.isEmpty()) {
                    break;
                }
            } else if (!cells.isEmpty() && found.isPresent()) {
                // A comment that only describes the lines need not have their separator.
                return found.filter(
                        header -> cellsOf(line, header.columns().separator()).size()
                                == header.columns().names().size());
            } else if (cells.size() == 3 && cells.stream().allMatch(Decimals::isNumber)) {
                break;
            }
        }
        return found;
    }

    static EdgeRows read(TextFile file) {
        Optional<Header> header = findHeader(file.head());
        return header.isPresent() ? readTable(file, header.get()) : readLines(file);
    }

    private static EdgeRows readLines(TextFile file) {
        List<Row> rows = new ArrayList<>();
        Map<Long, Attributes> data = new HashMap<>();
        char separator = ' ';
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            EdgeLine split = EdgeLine.of(line);
            boolean title = rows.isEmpty() && split.cells().size() == 1 && !isPlainlyData(split.cells());
            if (!split.cells().isEmpty() && !title) {
                add(new Row(file.lineNumber(), split.cells()), rows, file);
                separator = split.separator();
                Attributes given = split.data();
                if (given != null) {
                    data.put(file.lineNumber(), given);
                }
            }
        }
        return new EdgeRows(null, separator, rows, data, List.of());
    }

    private static EdgeRows readTable(TextFile file, Header header) {
        List<Row> rows = new ArrayList<>();
        EdgeColumns columns = header.columns();
        while (file.lineNumber() < header.line()) {
            List<String> cells =
                    EdgeLine.of(Objects.requireNonNull(file.nextLine())).cells();
            if (cells.size() == 3 && isPlainlyData(cells) && file.lineNumber() < header.line()) {
                throw file.error(file.lineNumber(), "a link comes before the header on line " + header.line());
            }
        }
        try {
            columns.check();
        } catch (BadInputException e) {
            throw file.error(header.line(), e);
        }
        List<Row> comments = new ArrayList<>();
        if (columns.separator() == ' ') {
            for (String line = file.nextLine(); line != null; line = file.nextLine()) {
                if (line.strip().startsWith("#")) {
                    addComment(new Row(file.lineNumber(), cellsOf(line.strip().substring(1), ' ')), comments);
                }
                addUnderHeader(new Row(file.lineNumber(), cellsOf(withoutComment(line), ' ')), columns, rows, file);
            }
        } else {
            CsvRows csv = new CsvRows(file, columns.separator());
            for (Row row = csv.next(); row != null; row = csv.next()) {
                if (row.cells().get(0).matches("(?s)#(\\D.*)?")) {
                    List<String> cells = new ArrayList<>(row.cells());
                    cells.set(0, cells.get(0).substring(1).strip());
                    addComment(new Row(row.line(), withoutEmptyTail(cells)), comments);
                } else {
                    addUnderHeader(row, columns, rows, file);
                }
            }
        }
        return new EdgeRows(columns, columns.separator(), rows, Map.of(), comments);
    }

    private static void addComment(Row row, List<Row> comments) {
        if (row.cells().size() > 1 && comments.size() < MAX_ROWS) {
            comments.add(row);
        }
    }

    private static void addUnderHeader(Row row, EdgeColumns columns, List<Row> rows, TextFile file) {
        List<String> cells = withoutEmptyTail(row.cells());
        // Files that were joined repeat the header.
        if (!cells.isEmpty() && !cells.equals(withoutEmptyTail(columns.names()))) {
            add(new Row(row.line(), cells), rows, file);
        }
    }

    private static void add(Row row, List<Row> rows, TextFile file) {
        if (rows.size() == MAX_ROWS) {
            throw file.error(row.line(), "a topology has at most " + Topology.MAX_LINKS + " links");
        }
        rows.add(row);
    }

    /** Without a header, either every link has a length or none has. */
    EdgeColumns columnsOf(List<Row> links, TextFile file) {
        if (header != null) {
            return header;
        }
        int width = links.stream().allMatch(row -> row.cells().size() <= 2) ? 2 : 3;
        for (Row row : links) {
            if (row.cells().size() != (data.containsKey(row.line()) ? 2 : width)) {
                throw file.error(
                        row.line(),
                        "expected a link as '" + (width == 2 ? "a b" : "a b km") + "', not '"
                                + Cells.shown(row.cells().stream()
                                        .map(cell -> cell.contains(" ") ? '"' + cell + '"' : cell)
                                        .collect(Collectors.joining(" ")))
                                + "'"
                                + (row.cells().size() > width ? "; more columns need a header" : ""));
            }
        }
        return new EdgeColumns(separator, List.of("a", "b", "length"), EdgeEnds.FIRST_TWO, List.of(2));
    }

    private static List<String> cellsOf(String text, char separator) {
        return separator == ' ' ? EdgeColumns.words(text) : CsvRows.split(text, separator);
    }
}
