package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.core.Micros;
import io.flextwin.producers.Clock;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Sends ticks until it is stopped. */
@Command(
        name = "clock",
        description = "Tell a live network the wall time, so that windows close and timers fire while traffic is idle.",
        footerHeading = "%nExample:%n",
        footer = "  flextwin clock --network metro --every 0.5")
public final class ClockCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private NetworkIdOption networkId;

    @Option(names = "--every", paramLabel = "SECONDS", description = "The time between two ticks (1).")
    private double every = (double) Clock.DEFAULT_INTERVAL.toSeconds();

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws InterruptedException {
        String id = networkId.id();
        Stop.listen();
        try (Clock clock = Clock.start(
                clusterOptions.cluster(), id, Duration.ofMillis(Micros.ofSeconds(every) / Micros.MILLISECOND))) {
            command.commandLine().getErr().println("the clock of '" + id + "' is running");
            Stop.await(() -> {});
        }
        return 0;
    }
}
