package io.flextwin.formats.topology;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Finds a topology by its built-in name or its file. */
public final class Topologies {
    private static final List<String> BUILT_IN =
            List.of("nsfnet", "nsfnet-21", "usnet", "pan-european", "abilene", "cost239");

    private Topologies() {}

    public static List<String> builtInNames() {
        return BUILT_IN;
    }

    /** Loads a topology, and logs any warnings. */
    public static Topology load(String nameOrPath) {
        return load(
                nameOrPath,
                warning -> System.getLogger(Topologies.class.getName()).log(System.Logger.Level.WARNING, warning));
    }

    public static Topology load(String nameOrPath, Consumer<String> warnings) {
        return read(nameOrPath, warnings).topology();
    }

    /**
     * Loads a topology with all that its file says. A built-in name, in any letter case, goes before a file of that name.
     *
     * @param warnings is told, as {@code FILE:LINE: text}, of every doubtful thing that was read all the same
     */
    public static LoadedTopology read(String nameOrPath, Consumer<String> warnings) {
        String name = nameOrPath.strip().toLowerCase(Locale.ROOT);
        if (BUILT_IN.contains(name)) {
            return builtIn(name, warnings);
        }
        Path path = pathOf(nameOrPath);
        try (TextFile file = TextFile.open(path)) {
            return read(withoutExtension(path), file, warnings);
        }
    }

    /** One file has each node's number, position and perhaps name, and another each link as {@code a b km}. */
    private static LoadedTopology builtIn(String name, Consumer<String> warnings) {
        Draft draft = new Draft(name, name, "built in", warnings);
        for (List<String> cells : rowsOf(name + ".nodes")) {
            Attributes position =
                    new Attributes().with(Attributes.LONGITUDE, cells.get(1)).with(Attributes.LATITUDE, cells.get(2));
            draft.node(Place.FILE, cells.get(0), cells.size() > 3 ? cells.get(3) : "", position);
        }
        for (List<String> cells : rowsOf(name + ".txt")) {
            Attributes length = new Attributes().with(Attributes.KM, cells.get(2));
            draft.edge(Place.FILE, cells.get(0), cells.get(1), Draft.Kind.TWO_WAY, length);
        }
        return draft.finish();
    }

    private static List<List<String>> rowsOf(String resource) {
        List<List<String>> rows = new ArrayList<>();
        try (TextFile file =
                TextFile.open(resource, Objects.requireNonNull(Topologies.class.getResourceAsStream(resource)))) {
            for (String line = file.nextLine(); line != null; line = file.nextLine()) {
                if (!line.startsWith("#")) {
                    rows.add(CsvRows.split(line, ' '));
                }
            }
        }
        return rows;
    }

    private static Path pathOf(String nameOrPath) {
        try {
            Path path = Path.of(nameOrPath);
            if (nameOrPath.isBlank() || Files.notExists(path)) {
                throw new BadInputException(
                        Names.unknown("topology", nameOrPath, BUILT_IN) + ", and there is no such file");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new BadInputException(nameOrPath + ": is no valid path: " + e.getReason(), e);
        }
    }

    private static String withoutExtension(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=.)(\\.[^.]+)?\\.gz$|(?<=.)\\.[^.]+$", "");
    }

    private static LoadedTopology read(String name, TextFile file, Consumer<String> warnings) {
        String head = file.head();
        if (head.isBlank()) {
            throw file.error(1, "the file is empty");
        }
        List<String> formats = new ArrayList<>();
        for (TopologyReader reader : ServiceLoader.load(TopologyReader.class)) {
            if (reader.recognises(head)) {
                Draft draft = new Draft(file.name(), name, reader.format(), warnings);
                reader.read(file, draft);
                return draft.finish();
            }
            formats.add(reader.format());
        }
        throw file.error(1, "this is no topology in a known format: " + String.join(", ", formats));
    }
}
