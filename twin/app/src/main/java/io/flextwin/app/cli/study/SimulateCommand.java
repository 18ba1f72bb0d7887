package io.flextwin.app.cli.study;

import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.app.cli.options.TrafficOptions;
import io.flextwin.app.cli.options.Via;
import io.flextwin.app.cli.summary.SimulationSummary;
import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.run.Feed;
import io.flextwin.app.run.KafkaRunner;
import io.flextwin.app.run.MemoryRunner;
import io.flextwin.app.run.RecordingRunner;
import io.flextwin.app.run.Runner;
import io.flextwin.app.run.Start;
import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.formats.trace.Scene;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs traffic through a twin as fast as it goes, and reports. */
@Command(
        name = "simulate",
        description = "Run traffic through a twin as fast as it goes, and report blocking and defragmentation.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin simulate --topology nsfnet --load 400 --requests 100000 --rsa fma",
            "  flextwin simulate --topology nsfnet --load 200 --requests 50000 --gbps 100 --protect pdpp --cuts-per-day 2",
            "  flextwin simulate --topology nsfnet --days 1 --defrag df-at-ar --via kafka --json"
        })
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private WorkloadOptions workload;

    @Mixin
    private PolicyOptions policy;

    @Option(
            names = "--via",
            paramLabel = "memory|kafka",
            description = "In memory (the default), or through an embedded broker. The results are the same.")
    private Via via = Via.MEMORY;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Write the inputs and facts to a log, for replay, inspect and compare.")
    private @Nullable Path log;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        TrafficOptions traffic = workload.traffic();
        Start start = workload.start(err);
        NetworkSpec spec = start.spec();
        Input.DefineNetwork definition = Twin.requireValid(
                new Input.DefineNetwork(0, spec, policy.over(PolicyOptions.SIMULATED, () -> traffic.widths(spec))));
        long warmUp = workload.warmUp();
        Scene scene = workload.scene(start, err);
        OptionalLong total = StatusLine.isTerminal() ? traffic.count(scene, warmUp) : OptionalLong.empty();
        RunReport report = new RunReport(warmUp);
        Runner.Timing timing;
        Stop.listen();
        try (Feed feed = traffic.open(scene, warmUp);
                StatusLine status = new StatusLine(err, null)) {
            timing = start.run(runner(), definition.policy(), feed, (sequence, fact) -> report.add(fact), done -> {
                Stop.check();
                status.update(() -> StatusLine.bar(done, total, "requests"));
            });
        }
        if (workload.warmUpTookAll(report)) {
            throw new BadInputException(
                    "--warmup " + warmUp + " leaves none of the " + timing.requests() + " requests to count");
        }
        SimulationSummary summary = new SimulationSummary(definition, report, timing);
        command.commandLine().getOut().println(json ? summary.asJson() : summary.asText());
        return 0;
    }

    private Runner runner() {
        Runner runner = via == Via.MEMORY ? new MemoryRunner() : new KafkaRunner();
        return log == null ? runner : new RecordingRunner(runner, log);
    }
}
