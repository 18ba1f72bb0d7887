package io.flextwin.formats.topology.edgelist;

import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.topology.Attributes;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of an edge list that no header explains.
 *
 * @param data those of a Python dictionary after the cells, as NetworkX writes it
 */
record EdgeLine(
        char separator, List<String> cells, @Nullable Attributes data) {
    private static final String SEPARATORS = ";\t|,";
    private static final Pattern DICTIONARY = Pattern.compile("\\{(?:'.*)?}$");
    private static final Pattern ENTRY = Pattern.compile("'([^']{1,40})': (?:np\\.\\w+\\()?(?:'([^']*)'|([\\w.+-]+))");

    static EdgeLine of(String line) {
        String text = withoutComment(line);
        Attributes data = null;
        int brace = text.indexOf('{');
        if (brace > 0 && DICTIONARY.matcher(text.substring(brace)).matches()) {
            data = entriesOf(text.substring(brace));
            text = text.substring(0, brace);
        }
        for (int at = 0; at < SEPARATORS.length(); at++) {
            char separator = SEPARATORS.charAt(at);
            if (text.indexOf(separator) >= 0) {
                List<String> all = CsvRows.split(text, separator);
                if (all.size() > 1 && !isPartedByBlanks(text, separator, all)) {
                    return new EdgeLine(separator, withoutEmptyTail(all), data);
                }
            }
        }
        List<String> words = EdgeColumns.words(text);
        return new EdgeLine(' ', words.isEmpty() && !text.isEmpty() ? List.of(text) : words, data);
    }

    /** In "1 2 10,5" the comma is a decimal mark, and in "1(tab)2 10" blanks and tabs are mixed. */
    private static boolean isPartedByBlanks(String text, char separator, List<String> cells) {
        if (cells.size() != 2) {
            return false;
        }
        List<String> words = EdgeColumns.words(text);
        return isPlainlyData(words)
                && (separator == ','
                        ? Decimals.isNumber(cells.get(1))
                        : separator == '\t'
                                && EdgeList.isCounts(words.stream().limit(2).toList()));
    }

    static boolean isPlainlyData(List<String> cells) {
        return !cells.isEmpty() && (EdgeList.isCounts(cells) || (cells.size() == 3 && Decimals.isNumber(cells.get(2))));
    }

    /** A comment starts a line or follows a blank, outside quotes. */
    static String withoutComment(String line) {
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            quoted ^= line.charAt(at) == '"';
            if (line.charAt(at) == '#' && !quoted && (at == 0 || Character.isWhitespace(line.charAt(at - 1)))) {
                return Cells.clean(line.substring(0, at));
            }
        }
        return Cells.clean(line);
    }

    static List<String> withoutEmptyTail(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
    }

    private static Attributes entriesOf(String dictionary) {
        Attributes data = new Attributes();
        ENTRY.matcher(dictionary)
                .results()
                .forEach(
                        entry -> data.with(entry.group(1), Objects.requireNonNullElse(entry.group(2), entry.group(3))));
        return data;
    }
}
