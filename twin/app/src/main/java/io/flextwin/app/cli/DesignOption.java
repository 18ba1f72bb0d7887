package io.flextwin.app.cli;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.design.DesignFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A protected design as a new network's starting state. */
final class DesignOption {
    @Option(
            names = "--design",
            paramLabel = "FILE",
            description =
                    "Start a new network with what 'protect --json' printed, and with its formats and guard band.")
    private @Nullable Path file;

    /** A network, and the inputs that follow its definition. */
    record Start(NetworkSpec spec, List<Input> inputs, int services) {}

    boolean isGiven() {
        return file != null;
    }

    Start on(NetworkSpec spec) {
        if (file == null) {
            return new Start(spec, List.of(), 0);
        }
        DesignFile read = DesignFile.read(file, spec);
        if (!spec.transmission().equals(Transmission.DEEP_RMSA)
                && !spec.transmission().equals(read.transmission())) {
            throw new BadInputException(
                    file + " was designed for other formats or another guard band; leave out --modulation and --guard");
        }
        return new Start(
                spec.withTransmission(read.transmission()),
                List.of(new Input.LoadDesign(0, read.design())),
                read.design().services().size());
    }
}
