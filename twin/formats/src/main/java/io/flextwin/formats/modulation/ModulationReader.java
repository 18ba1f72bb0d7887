package io.flextwin.formats.modulation;

import io.flextwin.core.BadInputException;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvHeader;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a CSV file with a modulation format in each row. */
final class ModulationReader {
    private static final String NAME = "name";
    private static final String BITS = "bits_per_hertz";
    private static final String REACH = "reach_km";
    private static final Set<String> NO_LIMIT = Set.of("", "inf", "infinity", "∞");
    private static final int MOST_FORMATS = 1_000;

    private ModulationReader() {}

    static List<Modulation> read(TextFile file) {
        CsvHeader header = CsvHeader.find(file, new Columns());
        List<Row> rows = rows(file, header);
        Decimals decimals = new Decimals(header.separator() == ';');
        for (Row row : rows) {
            decimals.preview(header.cell(row.cells(), BITS));
            decimals.preview(header.cell(row.cells(), REACH));
        }
        List<Modulation> formats = new ArrayList<>();
        for (Row row : rows) {
            try {
                Modulation format = parse(header, row.cells(), decimals);
                if (formats.stream().anyMatch(earlier -> earlier.name().equals(format.name()))) {
                    throw new BadInputException("two formats are named '" + Cells.shown(format.name()) + "'");
                }
                formats.add(format);
            } catch (BadInputException e) {
                throw file.error(row.line(), e);
            }
        }
        return formats;
    }

    private static List<Row> rows(TextFile file, CsvHeader header) {
        CsvRows csv = new CsvRows(file, header.separator());
        List<Row> rows = new ArrayList<>();
        for (Row row = csv.next(); row != null; row = csv.next()) {
            if (rows.size() == MOST_FORMATS) {
                throw file.error(row.line(), "a table has at most " + MOST_FORMATS + " formats");
            }
            rows.add(row);
        }
        if (rows.isEmpty()) {
            throw file.error(header.line(), "no format follows the header");
        }
        return rows;
    }

    private static Modulation parse(CsvHeader header, List<String> cells, Decimals decimals) {
        header.checkRow(cells, List.of(NAME, BITS));
        // A spreadsheet's sums would pass for the best format of all.
        if (header.cell(cells, NAME).matches("(?i)(grand )?(totals?|sum):?")) {
            throw new BadInputException("a row of totals is no format; remove it");
        }
        String reach = header.cell(cells, REACH);
        return new Modulation(
                header.cell(cells, NAME),
                decimals.parse(BITS, header.cell(cells, BITS)).doubleValue(),
                NO_LIMIT.contains(reach.toLowerCase(Locale.ROOT))
                        ? Modulation.ANY_DISTANCE
                        : decimals.parse(REACH, reach).doubleValue());
    }

    private static final class Columns implements CsvHeader.Layout {
        @Override
        public List<String> known() {
            return List.of(NAME, BITS, REACH);
        }

        @Override
        public List<String> missing(List<String> columns) {
            return known().stream().filter(name -> !columns.contains(name)).toList();
        }

        @Override
        public String expected() {
            return "a modulation table has the columns " + String.join(",", known());
        }

        @Override
        public String column(String heading) {
            return switch (heading.replaceAll("[\\s_()\\[\\]/-]", "")) {
                case "bitsperhertz", "bitsperhz", "bitshz", "bits" -> BITS;
                case "reachkm", "reachinkm", "reach" -> REACH;
                default -> heading;
            };
        }
    }
}
