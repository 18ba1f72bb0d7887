package io.flextwin.formats.text;

import io.flextwin.core.Internal;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which numbers are unrounded, and text stays text when a spreadsheet opens it. */
@Internal
public final class CsvWriter {
    /** A spreadsheet takes such a cell for a formula, quoted or not. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[-=+@]");

    private final StringBuilder text = new StringBuilder();

    /** Adds a row of numbers and texts. */
    public void row(List<?> cells) {
        text.append(CSVFormat.RFC4180.format(cells.stream().map(CsvWriter::cell).toArray()))
                .append('\n');
    }

    public String text() {
        return text.toString();
    }

    /** With no exponent and no needless zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String cell(Object value) {
        if (value instanceof Number) {
            return value instanceof Double fraction ? plain(fraction) : value.toString();
        }
        String cell = value.toString();
        return FORMULA.matcher(cell).lookingAt() && !Decimals.isNumber(cell) ? "'" + cell : cell;
    }
}
