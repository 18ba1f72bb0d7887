package io.flextwin.formats.text;

import io.flextwin.core.Internal;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rest of a text file as CSV rows of clean cells, without the blank rows. */
@Internal
public final class CsvRows {
    /** A row, and the line on which it starts. */
    public record Row(long line, List<String> cells) {}

    private final TextFile file;
    private final Iterator<CSVRecord> records;
    private long rowLine;
    private long rowLength;

    public CsvRows(TextFile file, char separator) {
        this.file = file;
        this.records = parser(new LineByLine(), separator).iterator();
    }

    /** The cells of a single line; none if it is no CSV with this separator. */
    public static List<String> split(String line, char separator) {
        try (CSVParser parser = parser(new StringReader(line), separator)) {
            return parser.stream().findFirst().map(CsvRows::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException notCsv) {
            return List.of();
        }
    }

    /** The next row, or null after the last. */
    public @Nullable Row next() {
        while (true) {
            rowLine = file.lineNumber() + 1;
            rowLength = 0;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException badQuoting) {
                throw file.error(rowLine, "a quote is not closed, or text follows the closing quote");
            }
            List<String> cells = cells(records.next());
            if (!cells.stream().allMatch(String::isEmpty)) {
                return new Row(rowLine, cells);
            }
        }
    }

    private static List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            cells.add(Cells.clean(cell));
        }
        return cells;
    }

    private static CSVParser parser(Reader text, char separator) {
        try {
            return CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Never runs ahead of the parser, so line numbers stay true and an open quote cannot swallow a whole file. */
    private final class LineByLine extends Reader {
        private String line = "";
        private int position;

        @Override
        public int read(char[] target, int offset, int length) {
            if (position == line.length()) {
                String next = file.nextLine();
                if (next == null) {
                    return -1;
                }
                if (rowLength + next.length() > TextFile.MAX_LINE_LENGTH) {
                    throw file.error(
                            rowLine, "a quote is not closed within " + TextFile.MAX_LINE_LENGTH + " characters");
                }
                line = next + "\n";
                position = 0;
                rowLength += line.length();
            }
            int count = Math.min(length, line.length() - position);
            line.getChars(position, position + count, target, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {
            file.close();
        }
    }
}
