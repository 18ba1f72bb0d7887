package io.flextwin.app.cli.study;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.compare.Comparison;
import io.flextwin.app.config.Alternatives;
import io.flextwin.app.history.LogFile;
import io.flextwin.app.reproduce.Lab;
import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.CsvWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the same traffic under several policies. */
@Command(
        name = "compare",
        description = {
            "Run one trace, recorded log or set of seeds under several policies, and show them side by side.",
            "--rsa and --defrag may be lists. With no list and no --policy, it compares none with hitless."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin compare --topology nsfnet --days 1 --defrag none,df-at-ar,hitless --html report.html",
            "  flextwin compare --topology nsfnet --trace monday.csv --policy none,fma,k=3 --policy hitless,no-reroute",
            "  flextwin compare monday.avro --defrag none,hitless --csv results.csv"
        })
public final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "LOG",
            description = "What 'flextwin record' wrote, in place of a network and its traffic.")
    private @Nullable Path log;

    @Option(
            names = "--policy",
            paramLabel = "WORDS",
            description =
                    "A policy, as names and settings with commas between them, such as df-at-ar,mmusi,k=3,name=mine. Repeat it for more.")
    private List<String> written = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Run so many seeds, from --seed up, and give intervals (1).")
    private int seeds = 1;

    @Mixin
    private ComparisonOutput output;

    @Mixin
    private WorkloadOptions workload;

    @Mixin
    @SuppressWarnings("UnusedVariable") // PolicyList reads its options through the command.
    private PolicyOptions sharedByAll;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        long warmUp = workload.warmUp();
        output.check();
        if (log != null) {
            forgetConfiguredTraffic();
        }
        Stop.listen();
        Comparison comparison;
        try (StatusLine status = new StatusLine(err, null)) {
            Lab lab = new Lab(seeds, 1, Runtime.getRuntime().availableProcessors(), (done, runs) -> {
                Stop.check();
                status.update(() -> StatusLine.bar(done, OptionalLong.of(runs), "runs"));
            });
            PolicyList policies = new PolicyList(command, written);
            comparison = log == null
                    ? new TrafficComparison(workload, seeds).run(policies, lab, source(), err)
                    : openLog(log).run(policies, lab, source());
        }
        if (workload.warmUpTookAll(comparison.contenders().get(0).runs().get(0).report())) {
            throw new BadInputException("--warmup " + warmUp + " leaves no request to count");
        }
        output.give(comparison);
        return 0;
    }

    private LogComparison openLog(Path file) {
        if (workload.network().isAnyGiven() || !trafficWords().isEmpty()) {
            throw new BadInputException("a recorded log has its own network and traffic; give only policies with it");
        }
        return new LogComparison(LogFile.open(file), workload.warmUp());
    }

    /** A log brings its own network and traffic. */
    private void forgetConfiguredTraffic() {
        Stream.concat(workloadOptions("network", "traffic", "start"), Stream.of(command.findOption("--seeds")))
                .forEach(option -> Alternatives.forget(command.commandLine().getParseResult(), option));
    }

    /** The traffic as it was given, so that the report says how to make it again. */
    private String source() {
        String traffic = log == null ? String.join(" ", trafficWords()) : "the log " + log;
        return workload.warmUp() > 0 ? traffic + " --warmup " + workload.warmUp() : traffic;
    }

    private List<String> trafficWords() {
        List<String> words = new ArrayList<>();
        workloadOptions("traffic", "start")
                .filter(option ->
                        option.getValue() != null && !option.getValue().equals(option.initialValue()))
                .forEach(option -> words.add((option.longestName() + " " + shown(option.getValue())).strip()));
        if (seeds > 1) {
            words.add("--seeds " + seeds);
        }
        return words;
    }

    /** The options of the workload's mixins, which are named by their fields. */
    private Stream<OptionSpec> workloadOptions(String... mixins) {
        Map<String, CommandSpec> all =
                requireNonNull(command.mixins().get("workload")).mixins();
        return Stream.of(mixins).flatMap(mixin -> requireNonNull(all.get(mixin)).options().stream());
    }

    private static String shown(Object value) {
        return value instanceof Double number
                ? CsvWriter.plain(number)
                : value instanceof Boolean ? "" : value.toString();
    }
}
