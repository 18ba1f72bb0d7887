package io.flextwin.app.cli.history;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.station.Archive;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where histories are read: a data folder, stopped or in use, or a running cluster. */
final class ArchiveOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description =
                    "Read this data folder, whether or not its twin is running. Without it, ask the running Kafka.")
    private @Nullable Path dataDir;

    @Mixin
    private ClusterOptions clusterOptions;

    Archive open() throws InterruptedException {
        // A config file names both for serve, whose topics are then in the cluster.
        boolean inFolder =
                command.commandLine().getParseResult().hasMatchedOption("--data-dir") || !clusterOptions.isGiven();
        return dataDir != null && inFolder ? Archive.of(dataDir) : Archive.of(clusterOptions.cluster());
    }
}
