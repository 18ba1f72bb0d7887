package io.flextwin.app.cli.study;

import io.flextwin.app.cli.options.NetworkOptions;
import io.flextwin.app.cli.summary.DesignSummary;
import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Topology;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Designer;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.check.DesignCheck;
import io.flextwin.core.protection.design.FastDesigner;
import io.flextwin.core.protection.design.Obstacles;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.demand.DemandFile;
import io.flextwin.formats.demand.UniformDemands;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Designs a protected network, and has the checker confirm it. */
@Command(
        name = "protect",
        description = "Design lightpaths for demands that must survive any one cut, in as few slots as it can.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin protect --topology nsfnet-21 --gbps 100 --scheme pdpp-s --beta 0.2",
            "  flextwin protect --topology nsfnet-21 --demands demands.csv --scheme dpp --virtual-degree 3 --json"
        })
public final class ProtectCommand implements Callable<Integer> {
    private static final int FAULTS_SHOWN = 20;

    @Spec
    private CommandSpec command;

    @Mixin
    private NetworkOptions network;

    @Option(names = "--gbps", paramLabel = "N", description = "A demand of this rate from every node to every other.")
    private @Nullable Double gbps;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description = "CSV with source,destination,gbps and perhaps beta and scheme; a matrix of Gb/s; or SNDlib.")
    private @Nullable Path demands;

    @Option(
            names = "--scheme",
            required = true,
            paramLabel = "NAME",
            description = "dpp or pdpp, which partitions; or dpp-s or pdpp-s, which also squeeze.")
    private String scheme = "";

    @Option(
            names = "--beta",
            paramLabel = "X",
            description = "The share of its rate, from 0 to 1, that a squeezed demand may lose in a cut ("
                    + DemandFile.DEFAULT_BETA + ").")
    private @Nullable Double beta;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = MethodNames.class,
            description = "${COMPLETION-CANDIDATES} (" + FastDesigner.NAME + ").")
    private String method = FastDesigner.NAME;

    @Option(
            names = "--virtual-degree",
            paramLabel = "N",
            description = "The most lightpaths that start, and that end, at a node (no limit).")
    private int virtualDegree = DesignProblem.UNLIMITED_DEGREE;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the method, such as time-limit=60 for an exact one. Repeat it for more.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--json", description = "Print the design as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Parameters parameters = new Parameters(settings);
        Designer designer = Designer.PROVIDERS.get(method).create(parameters);
        parameters.requireAllUsed();
        NetworkSpec spec = network.spec(err, Transmission.SQUEEZED_PROTECTION);
        DesignProblem problem = new DesignProblem(spec, demands(spec.topology(), err), virtualDegree);
        Obstacles.requireNone(problem);

        long start = System.nanoTime();
        Designer.Result result = designer.design(problem);
        double seconds = (double) (System.nanoTime() - start) / 1e9;

        List<String> faults = DesignCheck.faultsOf(problem, result.design());
        if (!faults.isEmpty()) {
            err.println("flextwin: the design of the method " + method + " has " + faults.size() + " faults:");
            faults.stream().limit(FAULTS_SHOWN).forEach(fault -> err.println("  " + fault));
            return ExitCode.SOFTWARE;
        }
        DesignSummary summary = new DesignSummary(problem, method, result, seconds);
        command.commandLine().getOut().println(json ? summary.asJson() : summary.asText());
        return ExitCode.OK;
    }

    private List<Demand> demands(Topology topology, PrintWriter err) {
        Protection.Scheme named = Protection.Scheme.named(scheme);
        double usualBeta = named.squeezes() ? DemandFile.DEFAULT_BETA : 0;
        Protection protection = new Protection(named, beta == null ? usualBeta : beta);
        if (gbps != null && demands == null) {
            return UniformDemands.of(topology, gbps, protection);
        }
        if (gbps == null && demands != null) {
            return DemandFile.read(demands, topology, protection, new Warnings(err));
        }
        throw new BadInputException("give either --gbps N or --demands FILE");
    }

    static final class MethodNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Designer.PROVIDERS.names().iterator();
        }
    }
}
