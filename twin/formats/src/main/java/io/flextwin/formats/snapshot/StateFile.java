package io.flextwin.formats.snapshot;

import static io.flextwin.formats.event.EventField.FIRST_SLOT;
import static io.flextwin.formats.event.EventField.ID;
import static io.flextwin.formats.event.EventField.ROUTE;
import static io.flextwin.formats.event.EventField.SLOTS;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Design;
import io.flextwin.formats.event.EventColumns;
import io.flextwin.formats.event.EventParser;
import io.flextwin.formats.event.EventRow;
import io.flextwin.formats.event.EventRows;
import io.flextwin.formats.event.EventText;
import io.flextwin.formats.event.PreviewedRows;
import io.flextwin.formats.json.JsonStart;
import io.flextwin.formats.json.JsonText;
import io.flextwin.formats.text.TextFile;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The connections that a network carries, in any form: a snapshot, or rows in CSV, JSON Lines or a JSON list. */
public final class StateFile {
    private static final EventColumns COLUMNS = new EventColumns(
            "a state has the columns id,route,firstSlot,slots", named -> List.of(ID, ROUTE, FIRST_SLOT, SLOTS));
    /** What only a twin writes. Such a file spells everything exactly, and has more in it than rows can hold. */
    private static final Pattern BY_A_TWIN = Pattern.compile("\"(?:connections|ofService|dark)\"\\s*:");

    private StateFile() {}

    /** Asks for the topology only if the file is in rows, whose node names are then matched to it. */
    public static SnapshotFile read(Path path, Supplier<Topology> topology) {
        String text = JsonText.read(path, "a state");
        try (TextFile file =
                TextFile.open(path.toString(), new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))) {
            return JsonStart.isNextIn(file) && BY_A_TWIN.matcher(text).find()
                    ? SnapshotFile.parse(path.toString(), text)
                    : ofRows(file, topology.get());
        }
    }

    private static SnapshotFile ofRows(TextFile file, Topology topology) {
        EventText text = new EventText(file, COLUMNS);
        EventParser parser = text.parser(topology);
        EventRows rows = new PreviewedRows(text.rows(), parser);
        List<Input.ReportSetUp> connections = new ArrayList<>();
        List<Long> lines = new ArrayList<>();
        for (EventRow row = rows.next(); row != null; row = rows.next()) {
            try {
                connections.add(parser.report(row, 0, parser.id(row)));
                lines.add(row.line());
            } catch (BadInputException e) {
                throw file.error(row.line(), e);
            }
        }
        return new SnapshotFile(
                Optional.empty(), connections, lines, new Design(List.of(), List.of()), List.of(), List.of());
    }
}
