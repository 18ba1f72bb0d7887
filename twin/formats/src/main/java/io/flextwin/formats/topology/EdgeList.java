package io.flextwin.formats.topology;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the lines of an edge list say, before they are checked against each other.
 *
 * @param numbered whether every node is a whole number; the edges then spell each number in one way
 */
record EdgeList(@Nullable Count nodeCount, @Nullable Count linkCount, List<Edge> edges, boolean numbered) {
    record Count(long line, int value) {}

    record Edge(long line, Link link) {}

    private static final int FIELDS = 3;
    // Each link may be listed in both directions.
    private static final int MAX_EDGES = 2 * Topology.MAX_LINKS;
    private static final Pattern LENGTH_COLUMN = Pattern.compile("(?i)(km|length|distance|weight)(\\W*_?km\\W?)?");

    /** Looks at two lines, so that a mistake in the first is still reported as one. */
    static boolean startsLikeOne(String head) {
        return head.lines()
                .map(line -> fields(withoutComment(line)))
                .filter(fields -> !fields.isEmpty())
                .limit(2)
                .anyMatch(fields -> isCounts(fields) || (fields.size() == FIELDS && Decimals.isNumber(fields.get(2))));
    }

    static EdgeList parse(TextFile file) {
        List<Count> counts = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        boolean semicolons = false;
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            String text = withoutComment(line);
            List<String> fields = fields(text);
            long number = file.lineNumber();
            if (fields.isEmpty() || (rows.isEmpty() && isColumnNames(fields))) {
                continue;
            }
            if (rows.isEmpty() && isCounts(fields) && counts.size() + fields.size() <= 2) {
                fields.forEach(field ->
                        counts.add(new Count(number, Decimals.wholeNumber(field).orElseThrow())));
            } else if (fields.size() != FIELDS) {
                throw file.error(number, "expected a link as 'a b km', not '" + Cells.shown(text) + "'");
            } else if (rows.size() == MAX_EDGES) {
                throw file.error(number, "a topology has at most " + Topology.MAX_LINKS + " links");
            } else {
                rows.add(new Row(number, fields));
                semicolons |= text.contains(";");
            }
        }
        if (rows.isEmpty()) {
            throw file.error(file.lineNumber(), "the file lists no link");
        }
        if (counts.size() == 1) {
            throw file.error(counts.get(0).line(), "give both the node count and the link count, or neither");
        }
        boolean numbered = rows.stream()
                .flatMap(row -> row.cells().stream().limit(2))
                .allMatch(node -> Decimals.wholeNumber(node).isPresent());
        List<Edge> edges = edges(rows, numbered, new Decimals(semicolons), file);
        return counts.isEmpty()
                ? new EdgeList(null, null, edges, numbered)
                : new EdgeList(counts.get(0), counts.get(1), edges, numbered);
    }

    private static List<Edge> edges(List<Row> rows, boolean numbered, Decimals decimals, TextFile file) {
        rows.forEach(row -> decimals.preview(row.cells().get(2)));
        List<Edge> edges = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = row.cells();
            try {
                double km = decimals.parse("length", cells.get(2)).doubleValue();
                edges.add(
                        new Edge(row.line(), new Link(node(cells.get(0), numbered), node(cells.get(1), numbered), km)));
            } catch (BadInputException e) {
                throw file.error(row.line(), e);
            }
        }
        return edges;
    }

    private static String node(String field, boolean numbered) {
        if (field.isEmpty() || field.endsWith(",") || field.endsWith(";")) {
            throw new BadInputException("'" + Cells.shown(field) + "' is no node name; check the separators");
        }
        return numbered ? Integer.toString(Decimals.wholeNumber(field).orElseThrow()) : field;
    }

    private static String withoutComment(String line) {
        int comment = line.indexOf('#');
        return Cells.clean(comment < 0 ? line : line.substring(0, comment));
    }

    private static List<String> fields(String text) {
        for (char separator : new char[] {';', '\t', ','}) {
            if (text.indexOf(separator) >= 0) {
                List<String> all = CsvRows.split(text, separator);
                List<String> cells = withoutEmptyTail(all);
                // A spreadsheet pads the counts and the blank lines with separators.
                if (cells.size() == FIELDS || (cells.size() < FIELDS && cells.size() < all.size())) {
                    return cells;
                }
            }
        }
        List<String> words = CsvRows.split(text.replaceAll("\\s+", " "), ' ');
        return words.isEmpty() && !text.isEmpty() ? List.of(text) : words;
    }

    private static List<String> withoutEmptyTail(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
    }

    private static boolean isCounts(List<String> fields) {
        return fields.size() < FIELDS
                && fields.stream().allMatch(field -> Decimals.wholeNumber(field).isPresent());
    }

    private static boolean isColumnNames(List<String> fields) {
        return fields.size() == FIELDS && LENGTH_COLUMN.matcher(fields.get(2)).matches();
    }
}
