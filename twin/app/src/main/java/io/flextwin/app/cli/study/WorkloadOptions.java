package io.flextwin.app.cli.study;

import io.flextwin.app.cli.options.NetworkOptions;
import io.flextwin.app.cli.options.StartOptions;
import io.flextwin.app.cli.options.TrafficOptions;
import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.app.run.Start;
import io.flextwin.core.BadInputException;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.formats.trace.Scene;
import java.io.PrintWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a simulation runs: a new network, what it starts with, and traffic that ends. */
final class WorkloadOptions {
    @Mixin
    private NetworkOptions network;

    @Mixin
    private StartOptions start;

    @Mixin
    private TrafficOptions traffic;

    @Option(
            names = "--warmup",
            paramLabel = "REQUESTS",
            description = "Requests to serve before anything is counted, on top of --requests (0).")
    private long warmUp;

    NetworkOptions network() {
        return network;
    }

    TrafficOptions traffic() {
        return traffic;
    }

    long warmUp() {
        if (warmUp < 0) {
            throw new BadInputException("--warmup is 0 or more, not " + warmUp);
        }
        return warmUp;
    }

    Start start(PrintWriter err) {
        return start.of(network, err);
    }

    /** Where the traffic plays. Traffic that would never end is refused. */
    Scene scene(Start begun, PrintWriter err) {
        if (traffic.isEndless()) {
            throw new BadInputException("--load needs --requests N");
        }
        return new Scene(begun.spec(), begun.ids(), false, "", new Warnings(err));
    }

    boolean warmUpTookAll(RunReport report) {
        return warmUp > 0 && report.totals().get(Counter.REQUESTS) == 0;
    }
}
