package io.flextwin.formats.topology.edgelist;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.draft.Edge;
import io.flextwin.formats.topology.draft.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the lines of an edge list say, before they are checked against each other.
 *
 * @param edges each as a {@link Draft.Kind#DIRECTION}, which it may turn out not to be
 * @param numbered whether every node is a whole number; the edges then spell each number in one way
 */
record EdgeList(@Nullable Count nodeCount, @Nullable Count linkCount, List<Edge> edges, boolean numbered) {
    record Count(long line, int value) {}

    static EdgeList parse(TextFile file, Draft draft) {
        EdgeRows table = EdgeRows.read(file);
        List<Row> rows = new ArrayList<>(table.rows());
        if (table.header() == null
                && EdgeTitle.isFirstOf(rows)
                && !table.data().containsKey(rows.get(0).line())) {
            draft.warn(Place.line(rows.remove(0).line()), "read as a header, not as a link");
        }
        List<Count> counts = takeCounts(rows, table, draft);
        if (rows.isEmpty()) {
            throw file.error(file.lineNumber(), "the file lists no link");
        }
        if (counts.size() == 1) {
            throw file.error(counts.get(0).line(), "give both the node count and the link count, or neither");
        }
        EdgeColumns columns = table.columnsOf(rows, file);
        if (table.header() == null
                && rows.get(0).cells().size() == 2
                && rows.get(0).cells().stream().anyMatch(EdgeColumns::isSurelyAHeading)) {
            throw file.error(rows.get(0).line(), "the header lacks a column; an edge list needs a source and a target");
        }
        warnOfComments(table, columns, draft);
        boolean numbered = rows.stream()
                .flatMap(row -> ends(row, columns))
                .allMatch(node -> Decimals.wholeNumber(node).isPresent());
        Decimals decimals = new Decimals(columns.separator() == ';');
        rows.forEach(row -> columns.values().forEach(column -> decimals.preview(cell(row, column))));
        List<Edge> edges = rows.stream()
                .map(row -> draft.at(Place.line(row.line()), () -> edge(row, table, columns, numbered, decimals)))
                .toList();
        return counts.isEmpty()
                ? new EdgeList(null, null, edges, numbered)
                : new EdgeList(counts.get(0), counts.get(1), edges, numbered);
    }

    /** A node's name may start with #, and its row then looks like a comment. */
    private static void warnOfComments(EdgeRows table, EdgeColumns columns, Draft draft) {
        Set<String> used =
                table.rows().stream().flatMap(row -> ends(row, columns)).collect(Collectors.toSet());
        draft.warnOfEach(
                table.comments().stream()
                        .filter(row -> row.cells().size() <= columns.names().size()
                                && ends(row, columns).anyMatch(end -> used.contains(end) || used.contains("#" + end)))
                        .toList(),
                row -> Place.line(row.line()),
                row -> "starts with #, so it is read as a comment, though it names a node of other links",
                "such comments");
    }

    private static Stream<String> ends(Row row, EdgeColumns columns) {
        return Stream.of(cell(row, columns.source()), cell(row, columns.target()));
    }

    private static List<Count> takeCounts(List<Row> rows, EdgeRows table, Draft draft) {
        List<Count> counts = new ArrayList<>();
        while (!rows.isEmpty()
                && counts.size() < 2
                && isCounts(rows.get(0).cells())
                && (rows.get(0).cells().size() == 1
                        || (counts.isEmpty() && startsWithBothCounts(rows, table, draft)))) {
            Row row = rows.remove(0);
            row.cells()
                    .forEach(cell -> counts.add(
                            new Count(row.line(), Decimals.wholeNumber(cell).orElseThrow())));
        }
        return counts;
    }

    /** Among links without lengths, two numbers are a link too, unless they count the nodes and the lines after them. */
    private static boolean startsWithBothCounts(List<Row> rows, EdgeRows table, Draft draft) {
        List<Row> rest = rows.subList(1, rows.size());
        if (!table.data().isEmpty()) {
            return !table.data().containsKey(rows.get(0).line());
        }
        if (table.header() != null || rest.stream().anyMatch(row -> row.cells().size() > 2)) {
            return table.header() == null;
        }
        long nodes =
                rest.stream().flatMap(row -> row.cells().stream()).distinct().count();
        boolean fits = rows.get(0).cells().equals(List.of(Long.toString(nodes), Integer.toString(rest.size())));
        if (fits) {
            draft.warn(Place.line(rows.get(0).line()), "read as the node count and the link count, not as a link");
        }
        return fits;
    }

    static boolean isCounts(List<String> cells) {
        return cells.size() <= 2
                && cells.stream().allMatch(cell -> Decimals.wholeNumber(cell).isPresent());
    }

    private static Edge edge(Row row, EdgeRows table, EdgeColumns columns, boolean numbered, Decimals decimals) {
        if (row.cells().size() > columns.names().size()) {
            throw new BadInputException(
                    "the row has more cells than the header; quote any value that contains the separator");
        }
        Attributes attributes = table.data().getOrDefault(row.line(), new Attributes());
        columns.texts().forEach(column -> attributes.with(columns.names().get(column), cell(row, column)));
        for (int column : columns.values()) {
            String name = columns.names().get(column);
            if (!Attributes.isMissing(cell(row, column))) {
                attributes.with(
                        name,
                        Double.toString(decimals.parse(name, cell(row, column)).doubleValue()));
            }
        }
        return new Edge(
                Place.line(row.line()),
                node(cell(row, columns.source()), numbered),
                node(cell(row, columns.target()), numbered),
                Draft.Kind.DIRECTION,
                attributes,
                LengthUnit.KILOMETRE);
    }

    private static String cell(Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : "";
    }

    private static String node(String field, boolean numbered) {
        if (field.isEmpty()) {
            throw new BadInputException("the link lacks an end");
        }
        if (field.endsWith(",") || field.endsWith(";")) {
            throw new BadInputException("'" + Cells.shown(field) + "' is no node name; check the separators");
        }
        return numbered ? Integer.toString(Decimals.wholeNumber(field).orElseThrow()) : field;
    }
}
