package io.flextwin.app.cli.history;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.Via;
import io.flextwin.app.cli.summary.SimulationSummary;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.history.FactComparison;
import io.flextwin.app.history.LogFile;
import io.flextwin.app.history.Rerun;
import io.flextwin.app.run.KafkaRunner;
import io.flextwin.app.run.Runner;
import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.FactListener;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.producers.InputWriter;
import io.flextwin.producers.Pacer;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.Cursor;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.NetworkLookup;
import io.flextwin.streams.history.BrokenHistoryException;
import io.flextwin.streams.history.Log;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a recorded log's inputs again. */
@Command(
        name = "replay",
        description = {
            "Run a recorded log again, and check that it gives the same facts; exit 1 names the first that differs.",
            "With --into, send it to a running twin instead. For other policies see 'compare', and for a trace 'simulate'."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  flextwin replay monday.avro", "  flextwin replay monday.avro --into replay-monday --speed 120"})
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "LOG", description = "What 'record' or 'simulate --record' wrote.")
    private Path file;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Event seconds a second. Without it, the log runs flat out.")
    private @Nullable Double speed;

    @Option(
            names = "--via",
            paramLabel = "memory|kafka",
            description = "In memory (the default), or through an embedded broker.")
    private Via via = Via.MEMORY;

    @Option(
            names = "--into",
            paramLabel = "ID",
            description =
                    "A new network of a running twin. If the id starts with 'replay-', the recorded answers of devices and solver are sent too, and the facts are the same; otherwise the twin's own services answer.")
    private @Nullable String into;

    @Mixin
    private ClusterOptions clusterOptions;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException {
        LogFile log = LogFile.open(file);
        if (log.start().isPresent() && (into != null || via == Via.KAFKA)) {
            throw new BadInputException(
                    file
                            + " begins at a checkpoint, as its earlier history had been deleted; such a log replays only in memory");
        }
        if (speed != null && into == null && via == Via.KAFKA) {
            throw new BadInputException(
                    "--via kafka runs flat out; to watch a paced replay, start 'serve' and give --into");
        }
        Pacer pacer = speed == null ? Pacer.flatOut() : Pacer.atSpeed(speed);
        Stop.listen();
        requireDefinition(log);
        try {
            return into == null ? rerun(log, pacer) : send(log, pacer, NetworkIds.require(into));
        } catch (RuntimeException e) {
            // The engine checks every input, but must trust the state that a log begins with.
            throw log.start().isEmpty() || e instanceof Stop.Requested ? e : log.blame(e);
        }
    }

    private static void requireDefinition(LogFile log) {
        try {
            Twin.requireValid(new Rerun(log).definition());
        } catch (BadInputException | BrokenHistoryException e) {
            throw log.blame(e);
        }
    }

    private int rerun(Log log, Pacer pacer) throws InterruptedException {
        Rerun rerun = new Rerun(log);
        RunReport report = new RunReport(0);
        try (FactComparison comparison = new FactComparison(log);
                Cursor<Input> inputs = rerun.inputs()) {
            FactListener facts = (sequence, fact) -> {
                report.add(fact);
                comparison.onFact(sequence, fact);
            };
            long start = System.nanoTime();
            if (via == Via.KAFKA) {
                new KafkaRunner().run(rerun.definition(), inputs, facts, done -> Stop.check());
            } else {
                pace(pacer, inputs, rerun.twin(rerun.devices(), facts)::handle);
            }
            Runner.Timing timing = new Runner.Timing(
                    report.totals().get(Counter.REQUESTS), Duration.ofNanos(System.nanoTime() - start));
            Optional<String> difference = comparison.firstDifference();
            SimulationSummary summary = new SimulationSummary(rerun.definition(), report, timing);
            command.commandLine().getOut().println(json ? summary.asJson() : summary.asText());
            command.commandLine()
                    .getErr()
                    .println(difference
                            .map(first -> "flextwin: the replay differs: " + first)
                            .orElse(String.format(
                                    Locale.ROOT, "all %,d facts are identical to the log's", comparison.same())));
            return difference.isEmpty() ? 0 : 1;
        }
    }

    private int send(Log log, Pacer pacer, String network) throws InterruptedException {
        // Reading it through first means that none of a damaged log is sent.
        try (Cursor<Input> all = log.inputs()) {
            all.forEachRemaining(input -> Stop.check());
        }
        Rerun rerun = new Rerun(log);
        Cluster cluster = clusterOptions.cluster();
        cluster.requirePrepared();
        if (NetworkLookup.find(cluster, network).isPresent()) {
            throw new BadInputException("the network '" + network + "' exists; a replay needs a new one");
        }
        try (InputWriter writer = new InputWriter(cluster, network);
                Cursor<Input> inputs = rerun.inputs()
                        .keep(input -> NetworkIds.isReplay(network) || !Rerun.isAnswer(input) ? input : null)) {
            writer.accept(Twin.requireValid(rerun.definition()));
            pace(pacer, inputs, writer);
            writer.flush();
        }
        command.commandLine().getErr().println("sent " + file + " to the network '" + network + "'");
        return 0;
    }

    /** The pacer's own ticks are left out, as a tick can change how an idle gap is cut into windows. */
    @SuppressWarnings("ReferenceEquality")
    private static void pace(Pacer pacer, Cursor<Input> inputs, Consumer<Input> sink) throws InterruptedException {
        AtomicReference<@Nullable Input> due = new AtomicReference<>();
        pacer.run(inputs.keep(input -> due.updateAndGet(last -> input)), input -> {
            Stop.check();
            if (input == due.get()) {
                sink.accept(input);
            }
        });
    }
}
