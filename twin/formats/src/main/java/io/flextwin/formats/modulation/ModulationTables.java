package io.flextwin.formats.modulation;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.text.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds a table of modulation formats by its built-in name or its file. */
public final class ModulationTables {
    private static final Map<String, Transmission> BUILT_IN =
            Map.of("deeprmsa", Transmission.DEEP_RMSA, "squeezed-protection", Transmission.SQUEEZED_PROTECTION);

    private ModulationTables() {}

    public static List<String> builtInNames() {
        return BUILT_IN.keySet().stream().sorted().toList();
    }

    /** A built-in name, in any letter case, goes before a file of that name. A file's table has no guard band. */
    public static Transmission load(String nameOrPath) {
        Transmission builtIn = BUILT_IN.get(nameOrPath.strip().toLowerCase(Locale.ROOT));
        if (builtIn != null) {
            return builtIn;
        }
        try (TextFile file = TextFile.open(pathOf(nameOrPath))) {
            return new Transmission(ModulationReader.read(file), 0);
        }
    }

    private static Path pathOf(String nameOrPath) {
        try {
            Path path = Path.of(nameOrPath);
            if (nameOrPath.isBlank() || Files.notExists(path)) {
                throw new BadInputException(
                        Names.unknown("modulation table", nameOrPath, builtInNames()) + ", and there is no such file");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new BadInputException(nameOrPath + ": is no valid path: " + e.getReason(), e);
        }
    }
}
