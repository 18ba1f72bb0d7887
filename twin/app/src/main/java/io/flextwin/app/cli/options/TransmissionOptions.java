package io.flextwin.app.cli.options;

import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.modulation.ModulationTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how rates become slots. */
final class TransmissionOptions {
    @Option(
            names = "--modulation",
            paramLabel = "NAME|FILE",
            description = "The formats: deeprmsa, squeezed-protection, or a CSV file of name,bits_per_hertz,reach_km.")
    private @Nullable String table;

    @Option(
            names = "--guard",
            paramLabel = "SLOTS",
            description = "The guard band of every block (1 with squeezed-protection, else 0).")
    private @Nullable Integer guard;

    private @Nullable Transmission loaded;

    boolean isAnyGiven() {
        return table != null || guard != null;
    }

    /** For a new network. A table brings its own guard band. */
    Transmission orElse(Transmission byDefault) {
        // A pipe can be read only once.
        if (loaded == null && table != null) {
            loaded = ModulationTables.load(table);
        }
        Transmission chosen = loaded == null ? byDefault : loaded;
        return guard == null ? chosen : chosen.withGuard(guard);
    }

    /** For a network that exists. Naming its table again keeps its guard band. */
    Transmission over(Transmission base) {
        Transmission chosen = orElse(base);
        return guard == null && chosen.formats().equals(base.formats()) ? base : chosen;
    }
}
