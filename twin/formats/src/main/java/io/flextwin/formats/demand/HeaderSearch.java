package io.flextwin.formats.demand;

import static io.flextwin.formats.demand.Headings.BETA;
import static io.flextwin.formats.demand.Headings.DESTINATION;
import static io.flextwin.formats.demand.Headings.GBPS;
import static io.flextwin.formats.demand.Headings.SCHEME;
import static io.flextwin.formats.demand.Headings.SOURCE;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.demand.DemandHeader.Form;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.NodeNames;
import io.flextwin.formats.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the header of a CSV file of demands, and with it whether the file is a list or a matrix. */
final class HeaderSearch {
    private static final String SEPARATORS = ",;\t|";
    private static final int MOST_OTHER_COLUMNS = 2_000;
    private static final int LINES_SEARCHED = 100;
    private static final String EXPECTED = "a demands file is SNDlib's, or has the columns source,destination,gbps,"
            + " or is a square matrix with the topology's node names in its first row and column";

    private HeaderSearch() {}

    /** Reads up to and including the header, past any title. */
    static DemandHeader find(TextFile file, NodeNames nodes, boolean needsRates) {
        List<String> lines = file.head().lines().limit(LINES_SEARCHED).toList();
        for (int number = 1; number <= lines.size(); number++) {
            try {
                Optional<DemandHeader> header = of(number, lines.get(number - 1), nodes, needsRates);
                if (header.isPresent()) {
                    while (file.lineNumber() < header.get().line()) {
                        file.nextLine();
                    }
                    return header.get();
                }
            } catch (BadInputException e) {
                throw file.error(number, e);
            }
        }
        throw file.error(1, "found no header; " + EXPECTED);
    }

    private static Optional<DemandHeader> of(long number, String line, NodeNames nodes, boolean needsRates) {
        for (int at = 0; at < SEPARATORS.length(); at++) {
            char separator = SEPARATORS.charAt(at);
            // NumPy writes the header as a comment.
            List<String> cells = CsvRows.split(line.replaceFirst("^#", ""), separator);
            Optional<DemandHeader> header = asList(number, separator, cells, needsRates)
                    .or(() -> asBareMatrix(number, separator, cells, nodes))
                    .or(() -> asMatrix(number, separator, cells, nodes));
            if (header.isPresent()) {
                return header;
            }
        }
        return asBlankSeparated(number, line.strip(), nodes);
    }

    /** As NumPy's savetxt writes a matrix. */
    private static Optional<DemandHeader> asBlankSeparated(long number, String line, NodeNames nodes) {
        List<String> words = List.of(line.replaceFirst("^#\\s*", "").split(" +", -1));
        if (!line.startsWith("#")) {
            return asBareMatrix(number, ' ', words, nodes);
        }
        List<String> named =
                words.stream().flatMap(word -> nodes.find(word).stream()).toList();
        if (named.size() == words.size() && named.size() == nodes.all().size() && !named.equals(nodes.all())) {
            throw new BadInputException(
                    "a matrix of numbers alone is in the topology's order, which this comment is not; " + EXPECTED);
        }
        return Optional.empty();
    }

    private static Optional<DemandHeader> asList(long line, char separator, List<String> cells, boolean needsRates) {
        List<String> columns = Headings.columns(cells);
        String value = Headings.valueAmong(columns, needsRates);
        List<String> missing = Stream.of(SOURCE, DESTINATION, value)
                .filter(name -> !columns.contains(name))
                .toList();
        if (missing.size() > 1) {
            return Optional.empty();
        }
        if (!missing.isEmpty()) {
            throw new BadInputException("the header lacks '" + missing.get(0) + "'; " + EXPECTED);
        }
        Headings.requireDistinct(columns.stream()
                .filter(List.of(SOURCE, DESTINATION, value, BETA, SCHEME)::contains)
                .toList());
        return Optional.of(new DemandHeader(line, separator, Form.LIST, columns, value));
    }

    private static Optional<DemandHeader> asBareMatrix(long line, char separator, List<String> cells, NodeNames nodes) {
        // The first row starts on the diagonal, with a 0, as does a header of nodes that are numbered from 0.
        boolean bare = cells.size() == nodes.all().size()
                && cells.stream().allMatch(Decimals::isNumber)
                && cells.get(0).matches("0+([.,]0*)?([eE].*)?")
                && !cells.equals(nodes.all());
        List<String> columns =
                Stream.concat(Stream.of(""), nodes.all().stream()).toList();
        return bare
                ? Optional.of(new DemandHeader(line - 1, separator, Form.BARE_MATRIX, columns, GBPS))
                : Optional.empty();
    }

    /** Two nodes and a number are a row of data, so a list without a header is not taken for a matrix. */
    private static Optional<DemandHeader> asMatrix(long line, char separator, List<String> cells, NodeNames nodes) {
        List<String> others =
                cells.stream().filter(cell -> nodes.find(cell).isEmpty()).toList();
        boolean matrix = cells.size() - others.size() >= 2
                && !others.isEmpty()
                && others.size() <= MOST_OTHER_COLUMNS
                && (nodes.find(cells.get(0)).isEmpty() || others.stream().noneMatch(Decimals::looksLikeNumber));
        return matrix ? Optional.of(new DemandHeader(line, separator, Form.MATRIX, cells, GBPS)) : Optional.empty();
    }
}
