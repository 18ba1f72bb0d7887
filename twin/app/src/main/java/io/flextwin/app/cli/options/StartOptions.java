package io.flextwin.app.cli.options;

import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.app.run.Start;
import io.flextwin.app.run.StartingState;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.design.DesignFile;
import io.flextwin.formats.snapshot.SnapshotFile;
import io.flextwin.formats.snapshot.StateFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a new network carries before any traffic: a protected design, or a state. */
public final class StartOptions {
    @Option(
            names = "--design",
            paramLabel = "FILE",
            description =
                    "Start a new network with what 'protect --json' printed, and with its formats and guard band.")
    private @Nullable Path design;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description =
                    "Start a new network with these connections: a snapshot, or id,route,firstSlot,slots in CSV or JSON.")
    private @Nullable Path state;

    private @Nullable SnapshotFile snapshot;

    boolean isGiven() {
        return design != null || state != null;
    }

    boolean hasState() {
        return state != null;
    }

    /** The option that was given. */
    String name() {
        return state != null ? "--state" : "--design";
    }

    /** A new network. A snapshot brings its own topology and band, which the options may change. */
    public Start of(NetworkOptions network, PrintWriter err) {
        if (state == null) {
            return on(network.spec(err), err);
        }
        return on(
                read(state, () -> network.spec(err), err)
                        .spec()
                        .map(own -> network.over(own, err))
                        .orElseGet(() -> network.spec(err)),
                err);
    }

    Start on(NetworkSpec spec, PrintWriter err) {
        if (design != null && state != null) {
            throw new BadInputException("give --design or --state, not both");
        }
        if (state != null) {
            return new Start(spec, StartingState.inputs(spec, state.toString(), read(state, () -> spec, err)));
        }
        if (design == null) {
            return new Start(spec, List.of());
        }
        DesignFile read = DesignFile.read(design, spec);
        if (!spec.transmission().equals(Transmission.DEEP_RMSA)
                && !spec.transmission().equals(read.transmission())) {
            throw new BadInputException(design
                    + " was designed for other formats or another guard band; leave out --modulation and --guard");
        }
        return new Start(spec.withTransmission(read.transmission()), List.of(new Input.LoadDesign(0, read.design())));
    }

    /** Only once, as the file may be a pipe. */
    private SnapshotFile read(Path file, Supplier<NetworkSpec> spec, PrintWriter err) {
        if (snapshot == null) {
            snapshot = StateFile.read(file, () -> spec.get().topology());
            if (!snapshot.dark().isEmpty()) {
                new Warnings(err)
                        .accept(file + ": these connections were suspended by a plan and hold no"
                                + " slots, so they are not loaded: " + String.join(", ", snapshot.dark()));
            }
        }
        return snapshot;
    }
}
