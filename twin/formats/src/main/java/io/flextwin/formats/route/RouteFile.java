package io.flextwin.formats.route;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Candidate routes: one a line, as node names with commas between, and each pair's best first. */
public final class RouteFile {
    private RouteFile() {}

    /** Reads the file to its end. The routes are checked when they meet their network. */
    public static List<List<String>> read(TextFile file) {
        List<List<String>> routes = new ArrayList<>();
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            List<String> nodes = line.strip().startsWith("#") ? List.of() : cells(line, file);
            if (nodes.size() == 1) {
                throw file.error(file.lineNumber(), "a route is two node names or more, with commas between");
            }
            if (!nodes.isEmpty()) {
                routes.add(nodes);
            }
        }
        if (routes.isEmpty()) {
            throw new BadInputException(file.name() + " has no route");
        }
        return routes;
    }

    /** A spreadsheet fills short rows up with empty cells. */
    private static List<String> cells(String line, TextFile file) {
        try (CSVParser parser = CSVParser.parse(
                line,
                CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get())) {
            return parser.stream()
                    .flatMap(row -> row.stream().map(Cells::clean))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw file.error(file.lineNumber(), "a quote is not closed, or is followed by more text");
        }
    }
}
