package io.flextwin.formats.demand;

import static io.flextwin.formats.demand.Headings.BETA;
import static io.flextwin.formats.demand.Headings.DESTINATION;
import static io.flextwin.formats.demand.Headings.SCHEME;
import static io.flextwin.formats.demand.Headings.SOURCE;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.demand.DemandHeader.Form;
import io.flextwin.formats.demand.DemandTable.Entry;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.NodeNames;
import io.flextwin.formats.text.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads demands from CSV: a list with a row for each, or a square matrix with a row for each source. */
final class DemandCsv {
    // A full matrix of the largest topology, with room to spare.
    private static final int MOST_CELLS = 5_000_000;

    private final TextFile file;
    private final NodeNames nodes;
    private final Consumer<String> warnings;
    private DemandHeader header;
    private boolean transposed;
    private final Decimals decimals;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> sources = new HashSet<>();

    DemandCsv(TextFile file, NodeNames nodes, boolean needsRates, Consumer<String> warnings) {
        this.file = file;
        this.nodes = nodes;
        this.warnings = warnings;
        this.header = HeaderSearch.find(file, nodes, needsRates);
        this.decimals = new Decimals(header.separator() == ';');
        if (header.form() == Form.BARE_MATRIX) {
            warnings.accept(file.at(
                    header.line() + 1,
                    "the matrix names no nodes, so its rows and columns are taken in the topology's order"));
        }
    }

    DemandTable read() {
        List<Row> rows = header.form() == Form.MATRIX ? arranged(rows()) : rows();
        rows.forEach(this::preview);
        for (Row row : rows) {
            try {
                header.checkWidth(row.cells());
                if (header.form() == Form.LIST) {
                    readListRow(row);
                } else {
                    readMatrixRow(row);
                }
            } catch (BadInputException e) {
                throw file.error(row.line(), e);
            }
        }
        for (String node : header.columns()) {
            if (header.form() != Form.LIST && !node.isEmpty() && !sources.contains(node)) {
                throw file.error(
                        Math.max(1, header.line()), "the matrix is not square: node '" + node + "' has no row");
            }
        }
        return new DemandTable(Math.max(1, header.line()), entries, header.value(), "");
    }

    /** The first number alone may not show which decimal mark the file uses. */
    private void preview(Row row) {
        List<String> cells = row.cells();
        (header.form() == Form.LIST
                        ? List.of(header.cell(cells, header.value()), header.cell(cells, BETA))
                        : cells.subList(1, cells.size()))
                .forEach(decimals::preview);
    }

    private List<Row> arranged(List<Row> rows) {
        try {
            MatrixColumns columns = new MatrixColumns(header.columns(), rows, nodes);
            header = header.withColumns(columns.header());
            transposed = columns.isTransposed();
            if (transposed) {
                warnings.accept(file.at(
                        header.line(), "as its corner says, the matrix is read with a row for each destination"));
            }
            return rows.stream().map(columns::arrange).toList();
        } catch (BadInputException e) {
            throw file.error(header.line(), e);
        }
    }

    private List<Row> rows() {
        CsvRows csv = new CsvRows(file, header.separator());
        List<Row> rows = new ArrayList<>();
        long cellCount = 0;
        for (Row read = csv.next(); read != null; read = csv.next()) {
            Row row = header.form() == Form.BARE_MATRIX ? named(read, rows.size()) : read;
            cellCount += row.cells().size();
            if (rows.size() == DemandTable.MOST_ENTRIES || cellCount > MOST_CELLS) {
                throw file.error(
                        row.line(),
                        rows.size() == DemandTable.MOST_ENTRIES
                                ? DemandTable.tooMany()
                                : "a file has at most " + MOST_CELLS + " cells");
            }
            rows.add(row);
        }
        return rows;
    }

    private Row named(Row row, int place) {
        if (place + 1 == header.columns().size()) {
            throw file.error(row.line(), "the matrix has more rows than the topology has nodes");
        }
        // Blanks may be repeated to line the columns up.
        Stream<String> values = row.cells().stream().filter(cell -> header.separator() != ' ' || !cell.isEmpty());
        return new Row(
                row.line(),
                Stream.concat(Stream.of(header.columns().get(place + 1)), values)
                        .toList());
    }

    private void readListRow(Row row) {
        List<String> cells = row.cells();
        for (String column : List.of(SOURCE, DESTINATION, header.value())) {
            if (header.cell(cells, column).isEmpty()) {
                throw new BadInputException("the row has no value for '" + column + "'");
            }
        }
        add(
                row,
                nodes.resolve(header.cell(cells, SOURCE)),
                nodes.resolve(header.cell(cells, DESTINATION)),
                header.cell(cells, header.value()));
    }

    private void readMatrixRow(Row row) {
        List<String> cells = row.cells();
        String source = nodes.resolve(cells.get(0));
        if (!header.columns().contains(source)) {
            throw new BadInputException("the matrix is not square: node '" + source + "' has no column");
        }
        if (!sources.add(source)) {
            throw new BadInputException("node '" + source + "' has a second row");
        }
        for (int at = 1; at < header.columns().size(); at++) {
            String destination = header.columns().get(at);
            if (at >= cells.size() && !destination.isEmpty() && !destination.equals(source)) {
                throw new BadInputException("the row ends before the column of node '" + destination + "'");
            }
            if (at < cells.size() && !cells.get(at).isEmpty() && !cells.get(at).equals("-")) {
                add(row, transposed ? destination : source, transposed ? source : destination, cells.get(at));
            }
        }
    }

    private void add(Row row, String source, String destination, String text) {
        boolean list = header.form() == Form.LIST;
        String beta = list ? header.cell(row.cells(), BETA) : "";
        try {
            double value = DemandTable.value(list ? header.value() : "the value", text, decimals);
            if (value > 0 || list) {
                entries.add(new Entry(
                        row.line(),
                        source,
                        destination,
                        value,
                        list ? header.cell(row.cells(), SCHEME) : "",
                        beta.isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(decimals.parse(BETA, beta).doubleValue())));
            }
        } catch (BadInputException e) {
            throw new BadInputException("the demand from " + source + " to " + destination + ": " + e.getMessage(), e);
        }
        if (entries.size() > DemandTable.MOST_ENTRIES) {
            throw new BadInputException(DemandTable.tooMany());
        }
    }
}
