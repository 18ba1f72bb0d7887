package io.flextwin.app.cli.history;

import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.summary.StateSummary;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.history.LogFile;
import io.flextwin.app.history.Story;
import io.flextwin.app.http.Json;
import io.flextwin.app.http.Views;
import io.flextwin.app.station.Archive;
import io.flextwin.core.BadInputException;
import io.flextwin.core.state.TwinState;
import io.flextwin.formats.text.Times;
import io.flextwin.streams.history.Fold;
import io.flextwin.streams.history.History;
import io.flextwin.streams.history.Log;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Looks into a network's past. */
@Command(
        name = "inspect",
        description =
                "Show a network's state at any past moment, or one connection's whole history, with why it was blocked or moved.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin inspect monday.avro --at 2026-03-02T15:00:00Z",
            "  flextwin inspect monday.avro --connection 4711",
            "  flextwin inspect --data-dir flextwin-data --at 3600 --json"
        })
public final class InspectCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "LOG",
            description = "A recorded log, in place of a data folder or a running Kafka.")
    private @Nullable Path file;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "Event time, in seconds or ISO-8601. The default is the end.")
    private @Nullable String at;

    @Option(
            names = "--connection",
            paramLabel = "ID",
            description = "Tell the history of this connection or service, up to that time.")
    private @Nullable String connection;

    @Mixin
    private NetworkIdOption networkId;

    @Mixin
    private ArchiveOptions source;

    @Option(names = "--json", description = "Print JSON, with every connection.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException {
        String id = networkId.id();
        long time = at == null ? Long.MAX_VALUE : Times.parse(at);
        if (file != null) {
            LogFile log = LogFile.open(file);
            try {
                show(log, time);
            } catch (RuntimeException e) {
                // Only facts are folded, so no algorithm can be at fault.
                throw log.blame(e);
            }
            return 0;
        }
        Stop.listen();
        try (Archive archive = source.open()) {
            History history = archive.history();
            show(
                    connection == null
                            ? history.from(id, key -> key.time() <= time, history.committed(id))
                            : archive.log(id),
                    time);
        }
        return 0;
    }

    private void show(Log log, long time) {
        PrintWriter out = command.commandLine().getOut();
        if (connection == null) {
            TwinState state = Fold.at(log, time);
            out.println(
                    json
                            ? Json.pretty(Views.state(log.network(), state))
                            : new StateSummary(log.network(), state).asText());
            return;
        }
        List<Story.Line> lines = Story.of(connection, log, time);
        if (lines.isEmpty()) {
            throw new BadInputException("no fact of '" + log.network() + "' is about a connection '" + connection + "'"
                    + (at == null ? "" : " by then"));
        }
        if (json) {
            out.println(Json.pretty(lines));
        } else {
            lines.forEach(line -> out.printf(
                    Locale.ROOT, "%s  fact %d: %s%n", Times.format(line.timeMicros()), line.sequence(), line.text()));
        }
    }
}
