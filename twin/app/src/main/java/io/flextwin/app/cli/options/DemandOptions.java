package io.flextwin.app.cli.options;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.demand.DemandMatrices;
import io.flextwin.formats.demand.DemandMatrix;
import io.flextwin.producers.MatrixLoad;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that take the pairs of Poisson requests from a demand matrix, or their load too from a folder of them. */
final class DemandOptions {
    private static final double LONGEST_INTERVAL = 366 * 86_400;

    @Option(
            names = "--demands",
            paramLabel = "FILE|FOLDER",
            description =
                    "Weigh the pairs by a matrix (SNDlib or CSV), with --load; or follow a folder of measured ones, with --peak.")
    private @Nullable Path path;

    @Option(names = "--peak", paramLabel = "ERLANGS", description = "The load of the busiest matrix of --demands.")
    private @Nullable Double peak;

    @Option(
            names = "--demand-interval",
            paramLabel = "SECONDS",
            description = "The time from one matrix of a folder to the next by name, in place of their own times.")
    private @Nullable Double interval;

    private final List<String> warningsOfFiles = new ArrayList<>();
    private @Nullable Topology readFor;
    private @Nullable MatrixLoad read;

    boolean isGiven() {
        return path != null;
    }

    boolean isSeries() {
        return path != null && Files.isDirectory(path);
    }

    /** Refuses options that do not go together; {@code load} is that of {@code --load}. */
    void check(@Nullable Double load) {
        if (path == null) {
            if (peak != null || interval != null) {
                throw new BadInputException("--peak and --demand-interval need --demands");
            }
            return;
        }
        if (Files.notExists(path)) {
            throw new BadInputException(path + ": no such file or folder");
        }
        if (isSeries() && (peak == null || load != null)) {
            throw new BadInputException(
                    "the load of a folder of matrices varies, so give --peak ERLANGS, and no --load");
        }
        if ((peak == null) == (load == null)) {
            throw new BadInputException("scale the matrix by either --load ERLANGS or --peak ERLANGS");
        }
        if (interval != null && !(isSeries() && interval >= 1 && interval <= LONGEST_INTERVAL)) {
            throw new BadInputException("--demand-interval is for a folder, and is from a second to a year");
        }
    }

    /** The files are read once for all the runs on a topology. */
    synchronized MatrixLoad load(Topology topology, @Nullable Double load, Consumer<String> warnings) {
        if (read == null || !topology.equals(readFor)) {
            Path given = Objects.requireNonNull(path);
            OptionalLong step = interval == null ? OptionalLong.empty() : OptionalLong.of(Micros.ofSeconds(interval));
            warningsOfFiles.clear();
            List<DemandMatrix> matrices = isSeries()
                    ? DemandMatrices.readFolder(given, step, topology, warningsOfFiles::add)
                    : List.of(DemandMatrices.readFile(given, topology, warningsOfFiles::add));
            read = new MatrixLoad(matrices, Objects.requireNonNull(peak == null ? load : peak));
            readFor = topology;
        }
        warningsOfFiles.forEach(warnings);
        return read;
    }
}
