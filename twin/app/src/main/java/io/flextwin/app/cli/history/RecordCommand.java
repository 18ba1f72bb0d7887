package io.flextwin.app.cli.history;

import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.history.LogWriter;
import io.flextwin.app.station.Archive;
import io.flextwin.avro.LogEnd;
import io.flextwin.formats.text.Times;
import io.flextwin.streams.history.HistoryDeletedException;
import io.flextwin.streams.history.Log;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Copies a network's history to a file. */
@Command(
        name = "record",
        description =
                "Write a network's inputs and facts so far to an Avro container file, or to JSON Lines if the name ends in .jsonl or .jsonl.gz.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin record monday.avro",
            "  flextwin record lab.jsonl.gz --network lab --data-dir flextwin-data"
        })
public final class RecordCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The log to write. It must not exist.")
    private Path file;

    @Mixin
    private NetworkIdOption networkId;

    @Mixin
    private ArchiveOptions source;

    @Override
    public Integer call() throws InterruptedException {
        Stop.listen();
        try (Archive archive = source.open()) {
            command.commandLine()
                    .getErr()
                    .println(HistoryDeletedException.retrying(() -> record(archive.log(networkId.id()))));
        }
        return 0;
    }

    private String record(Log log) {
        LogEnd counts = LogWriter.copy(log, file, Stop::check);
        return String.format(
                Locale.ROOT,
                "recorded %,d inputs and %,d facts of '%s' in %s%s",
                counts.getInputs(),
                counts.getFacts(),
                networkId.id(),
                file,
                log.start()
                        .map(start -> ", from its state at " + Times.format(start.time()))
                        .orElse(""));
    }
}
