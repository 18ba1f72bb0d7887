package io.flextwin.formats.event;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.event.EventRow.Value;
import io.flextwin.formats.event.JsonRows.OtherFields;
import io.flextwin.formats.json.JsonStart;
import io.flextwin.formats.text.CsvHeader;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file of events, in CSV or JSON as its content shows. Fields and columns that are not known are ignored. */
public final class EventText {
    private final TextFile file;
    private final @Nullable CsvHeader header;
    private final Map<EventField, Integer> columnOf = new EnumMap<>(EventField.class);

    /** Reads up to the first row. */
    public EventText(TextFile file, EventColumns layout) {
        this.file = file;
        CsvHeader found = JsonStart.isNextIn(file) ? null : CsvHeader.find(file, layout);
        this.header = found;
        if (found != null) {
            bind(found);
        }
    }

    public EventParser parser(Topology topology) {
        return new EventParser(topology, new Decimals(header != null && header.separator() == ';'));
    }

    /** The rest of the file, in which a row may take several lines. */
    public EventRows rows() {
        CsvHeader csv = header;
        if (csv == null) {
            return new JsonRows(file, file.rest(), file.lineNumber(), OtherFields.IGNORED);
        }
        CsvRows rows = new CsvRows(file, csv.separator());
        return () -> {
            CsvRows.Row row = rows.next();
            return row == null ? null : row(csv, row.line(), row.cells());
        };
    }

    /** The rows of the line that the file gave last, read apart from the others so that a wrong one spoils no more. */
    public List<EventRow> rowsOf(String line) {
        long number = file.lineNumber();
        if (header == null) {
            EventRows objects = new JsonRows(file, new StringReader(line), number - 1, OtherFields.IGNORED);
            List<EventRow> rows = new ArrayList<>();
            for (EventRow row = objects.next(); row != null; row = objects.next()) {
                rows.add(row);
            }
            return rows;
        }
        List<String> cells = CsvRows.split(line, header.separator());
        if (cells.isEmpty() && !line.isBlank()) {
            throw file.error(number, "a quote is not closed, or text follows the closing quote");
        }
        return cells.stream().allMatch(String::isEmpty) ? List.of() : List.of(row(header, number, cells));
    }

    private void bind(CsvHeader csv) {
        List<String> names = csv.columns();
        for (int column = 0; column < names.size(); column++) {
            EventField field = EventField.named(names.get(column));
            if (field != null && names.stream().anyMatch(field::isOwn) == field.isOwn(names.get(column))) {
                Integer earlier = columnOf.put(field, column);
                if (earlier != null) {
                    throw file.error(csv.line(), "two columns are named '" + field.label() + "', or mean it");
                }
            }
        }
    }

    private EventRow row(CsvHeader csv, long line, List<String> cells) {
        try {
            csv.checkRow(cells, List.of());
        } catch (BadInputException e) {
            throw file.error(line, e);
        }
        EventRow row = new EventRow(line);
        columnOf.forEach((field, column) -> {
            if (column < cells.size()) {
                row.put(field, new Value(cells.get(column), false, null));
            }
        });
        return row;
    }
}
