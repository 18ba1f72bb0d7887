package io.flextwin.app.cli.study;

import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.report.Results;
import io.flextwin.app.reproduce.Experiment;
import io.flextwin.app.reproduce.Experiments;
import io.flextwin.app.reproduce.Lab;
import io.flextwin.core.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a paper's experiment, and gives its tables as text, CSV and plots. */
@Command(
        name = "reproduce",
        description = "Run a paper's experiment over several seeds, and show its figures beside ours.",
        footerHeading = "%nExamples:%n",
        footer = {"  flextwin reproduce", "  flextwin reproduce zones --scale 0.05 --out plots"})
public final class ReproduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The experiment. With none, they are listed.")
    private @Nullable String name;

    @Option(names = "--seeds", paramLabel = "N", description = "How many runs share the experiment's length (5).")
    private int seeds = 5;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "The experiment's length, as a multiple of the full one (1).")
    private double scale = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the CSV file and the SVG plots (results).")
    private Path folder = Path.of("results");

    @Override
    public Integer call() throws IOException {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        if (name == null) {
            Experiments.ALL.forEach(
                    each -> out.println(String.format(Locale.ROOT, "%-13s %s", each.name(), each.summary())));
            return 0;
        }
        Experiment experiment = Experiments.get(name);
        Results results;
        try (StatusLine status = new StatusLine(err, null)) {
            Lab lab = new Lab(seeds, scale, Runtime.getRuntime().availableProcessors(), (done, jobs) -> {
                Stop.check();
                status.update(() -> StatusLine.bar(done, OptionalLong.of(jobs), "of " + jobs + " runs"));
            });
            // A wrong folder should show before the long run.
            prepareFolder();
            Stop.listen();
            results = new Results(experiment.name(), experiment.run(lab));
        }
        out.println(results.asText());
        try {
            results.writeTo(folder).forEach(file -> err.println("flextwin: wrote " + file));
        } catch (IOException e) {
            throw new IOException("cannot write " + e.getMessage(), e);
        }
        return 0;
    }

    private void prepareFolder() {
        String problem = "--out " + folder + " is no folder that can be made and written to";
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException(problem, e);
        }
        if (!Files.isWritable(folder)) {
            throw new BadInputException(problem);
        }
    }
}
