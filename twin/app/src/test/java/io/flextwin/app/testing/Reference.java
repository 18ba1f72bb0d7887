package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two edge lists, two traces, and the results that two separately written simulators agree on. */
public final class Reference {
    public static final Path FOLDER = Path.of("src/test/resources/reference");
    public static final Path NSFNET_TRACE = FOLDER.resolve("nsfnet-450E.csv");

    private Reference() {}

    /** One line of {@code expected.tsv}, by column. */
    public record Row(Map<String, String> cells) {
        /** The arguments of {@code simulate} for it. */
        public String arguments() {
            return "--topology %s --trace %s --slots %s --path-order %s --widths %s --rsa %s --defrag none%s"
                    .formatted(
                            FOLDER.resolve(cells.get("topology")),
                            FOLDER.resolve(cells.get("trace")),
                            cells.get("slots"),
                            cells.get("path_order"),
                            cells.get("widths"),
                            cells.get("rsa"),
                            cells.get("duplex").equals("yes") ? " --duplex" : "");
        }

        public void assertMatches(JsonNode report) {
            assertThat(Stream.of("requests", "requestedSlots", "blocked", "blockedSlots")
                            .map(field -> report.get(field).asText()))
                    .containsExactly(
                            cells.get("requests"),
                            cells.get("requested_slots"),
                            cells.get("blocked"),
                            cells.get("blocked_slots"));
        }
    }

    public static List<Row> rows() throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve("expected.tsv"));
        List<String> header = List.of(lines.get(0).split("\t", -1));
        return lines.stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(
                        header.stream().collect(Collectors.toMap(name -> name, name -> cells[header.indexOf(name)]))))
                .toList();
    }
}
