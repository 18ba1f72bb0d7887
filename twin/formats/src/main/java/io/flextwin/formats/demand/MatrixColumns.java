package io.flextwin.formats.demand;

import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.NodeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts out the columns of a matrix that no node heads: the one with the sources, wherever it is, and any of remarks. */
final class MatrixColumns {
    private final int sources;
    private final boolean transposed;
    private final Set<Integer> remarks = new HashSet<>();
    private final List<String> destinations = new ArrayList<>(List.of(""));

    MatrixColumns(List<String> headings, List<Row> rows, NodeNames nodes) {
        List<Integer> others = IntStream.range(0, headings.size())
                .filter(at -> nodes.find(headings.get(at)).isEmpty())
                .boxed()
                .toList();
        sources = others.stream()
                .filter(at ->
                        cellsOf(at, rows).allMatch(cell -> nodes.find(cell).isPresent()))
                .findFirst()
                .orElse(others.get(0));
        // A corner such as "to\from" names the rows first.
        String corner = headings.get(sources).replaceFirst("(?s)[\\\\/].*", "").replaceFirst("s$", "");
        transposed = Headings.column(corner).equals(Headings.DESTINATION);
        for (int at = 0; at < headings.size(); at++) {
            if (at == sources) {
                continue;
            }
            // Numbers under an unknown heading are the demands of a misspelt node.
            if (others.contains(at)
                    && !headings.get(at).isEmpty()
                    && cellsOf(at, rows).noneMatch(Decimals::looksLikeNumber)) {
                remarks.add(at);
            } else {
                destinations.add(headings.get(at).isEmpty() ? "" : nodes.resolve(headings.get(at)));
            }
        }
        Headings.requireDistinct(destinations);
    }

    /** Whether the corner says that the rows are destinations, and so the columns sources. */
    boolean isTransposed() {
        return transposed;
    }

    /** An empty corner, and then the nodes. */
    List<String> header() {
        return destinations;
    }

    /** The row's source, and then its values. */
    Row arrange(Row row) {
        List<String> cells = row.cells();
        Stream<String> values = IntStream.range(0, cells.size())
                .filter(at -> at != sources && !remarks.contains(at))
                .mapToObj(cells::get);
        return new Row(
                row.line(), Stream.concat(Stream.of(cell(row, sources)), values).toList());
    }

    private static Stream<String> cellsOf(int column, List<Row> rows) {
        return rows.stream().map(row -> cell(row, column));
    }

    private static String cell(Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : "";
    }
}
