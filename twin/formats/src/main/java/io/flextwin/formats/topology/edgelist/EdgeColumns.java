package io.flextwin.formats.topology.edgelist;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.draft.LengthAttributes;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header of an edge list.
 *
 * @param values the columns of a length, a weight or slots
 */
record EdgeColumns(char separator, List<String> names, EdgeEnds ends, List<Integer> values) {
    private static final String SEPARATORS = ",;\t| ";
    private static final Pattern SOURCE = Pattern.compile(
            "(?:node|site|city)?(?:source|src|from|origin|start)(?:node|site|city)?(?:id|name)?|(?:node|site|city|end)[a1]|aend");
    private static final Pattern TARGET = Pattern.compile(
            "(?:node|site|city)?(?:target|destination|dest|dst|to|end)(?:node|site|city)?(?:id|name)?|(?:node|site|city|end)[bz2]|[bz]end");
    private static final List<String> SHORT_SOURCE = List.of("a", "u", "i");
    private static final List<String> SHORT_TARGET = List.of("b", "z", "v", "j");

    /** The header that the line is, if it is one. */
    static Optional<EdgeColumns> of(String line) {
        // NumPy writes the header as a comment.
        boolean comment = line.strip().startsWith("#");
        String text = comment ? line.strip().substring(1) : line;
        for (int at = 0; at < SEPARATORS.length(); at++) {
            char separator = SEPARATORS.charAt(at);
            List<String> names =
                    separator == ' ' ? words(text.replaceAll("\\h(?=[(\\[])", "")) : CsvRows.split(text, separator);
            Optional<EdgeColumns> columns = of(separator, names, comment || separator == ' ');
            if (columns.isPresent()) {
                return columns;
            }
        }
        return Optional.empty();
    }

    static boolean isSurelyAHeading(String cell) {
        return LengthAttributes.isLength(cell) || Attributes.key(cell).matches("source|target|destination|weight");
    }

    static List<String> words(String text) {
        return CsvRows.split(text.strip().replaceAll("\\s+", " "), ' ');
    }

    private static Optional<EdgeColumns> of(char separator, List<String> names, boolean mayBeProse) {
        List<String> keys = names.stream().map(Attributes::key).toList();
        List<Integer> values = columns(
                keys,
                key -> LengthAttributes.isLength(key) || key.equals(Attributes.WEIGHT) || key.equals(Attributes.SLOTS));
        // Nodes may well be called a and b, or node1 and node2, so such names alone make no header.
        boolean measured = !values.isEmpty();
        List<Integer> sources = columns(
                keys,
                key -> measured
                        ? SHORT_SOURCE.contains(key) || SOURCE.matcher(key).matches()
                        : isPlain(SOURCE, key));
        List<Integer> targets = columns(
                keys,
                key -> measured
                        ? SHORT_TARGET.contains(key) || TARGET.matcher(key).matches()
                        : isPlain(TARGET, key));
        if (keys.stream().anyMatch(Decimals::isNumber)) {
            return Optional.empty();
        }
        if (!sources.isEmpty() && !targets.isEmpty()) {
            boolean prose = mayBeProse && 2 * (sources.size() + targets.size() + values.size()) <= keys.size();
            EdgeEnds ends = EdgeEnds.of(keys, sources, targets);
            return prose ? Optional.empty() : Optional.of(new EdgeColumns(separator, names, ends, values));
        }
        return !mayBeProse && keys.size() == 3 && values.equals(List.of(2))
                ? Optional.of(new EdgeColumns(separator, names, EdgeEnds.FIRST_TWO, values))
                : Optional.empty();
    }

    private static boolean isPlain(Pattern pattern, String key) {
        return pattern.matcher(key).matches() && !key.matches("(node|site|city|end)[abz12]");
    }

    private static List<Integer> columns(List<String> keys, Predicate<String> wanted) {
        return IntStream.range(0, keys.size())
                .filter(at -> wanted.test(keys.get(at)))
                .boxed()
                .toList();
    }

    int source() {
        return ends.source();
    }

    int target() {
        return ends.target();
    }

    /** The columns of a unit, or of Gephi's type. */
    List<Integer> texts() {
        return columns(
                names,
                name -> LengthAttributes.isUnit(name) || Attributes.key(name).equals(Attributes.TYPE));
    }

    /** Refuses a header that could be read in two ways, or that is a trace's. */
    void check() {
        List<String> keys = names.stream().map(Attributes::key).toList();
        if (keys.contains("holding")) {
            throw new BadInputException("this is a trace, not a topology: it has a column 'holding'");
        }
        for (int column : Stream.of(List.of(source(), target()), values, texts())
                .flatMap(List::stream)
                .toList()) {
            if (Collections.frequency(keys, keys.get(column)) > 1) {
                throw new BadInputException("two columns are named '" + Cells.shown(names.get(column)) + "'");
            }
        }
        if (!ends.certain()) {
            throw new BadInputException(
                    "several columns could be a link's ends; name one 'source' and one 'target', and rename the others");
        }
    }
}
