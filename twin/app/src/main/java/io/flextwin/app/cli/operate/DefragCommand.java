package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.options.NetworkOptions;
import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.app.cli.options.TokenOption;
import io.flextwin.app.cli.summary.PlanSummary;
import io.flextwin.app.run.SinglePlan;
import io.flextwin.core.BadInputException;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.formats.snapshot.SnapshotFile;
import io.flextwin.formats.snapshot.StateFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plans once on a snapshot, and changes nothing. */
@Command(
        name = "defrag",
        description =
                "Plan once on a snapshot, and print the spectrum before and after, and the steps. A running twin is only read.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin defrag http://127.0.0.1:8080 --planner lagrangian",
            "  flextwin defrag snapshot.json --planner domi-mwd --set time-limit=30",
            "  flextwin defrag snapshot.json --room-for 1 14 16"
        })
public final class DefragCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE|URL", description = "A snapshot file, or the address of a running twin.")
    private String source = "";

    @Mixin
    private NetworkIdOption networkId;

    @Option(
            names = "--planner",
            paramLabel = "NAME",
            completionCandidates = PlannerNames.class,
            description =
                    "${COMPLETION-CANDIDATES}; or name a strategy with --defrag. The default is make-room with --room-for, else lagrangian.")
    private @Nullable String planner;

    @Option(
            names = "--room-for",
            arity = "3",
            paramLabel = "SOURCE DESTINATION SIZE",
            hideParamSyntax = true,
            description = "Plan for a request of so many slots, or of a rate such as 100G, if it would be blocked.")
    private List<String> roomFor = new ArrayList<>();

    @Mixin
    private TokenOption token;

    @Mixin
    private NetworkOptions network;

    @Mixin
    private PolicyOptions policyOptions;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException {
        Optional<Input.SetUp> request = request();
        Policy policy = policy(request.isPresent());
        PrintWriter err = command.commandLine().getErr();
        SnapshotFile snapshot = TwinClient.isAddress(source)
                ? SnapshotFile.parse(source, new TwinClient(source, networkId.id(), token).get("/snapshot"))
                : StateFile.read(Path.of(source), () -> network.spec(err).topology());
        NetworkSpec spec = snapshot.spec().map(own -> network.over(own, err)).orElseGet(() -> network.spec(err));
        SinglePlan result = SinglePlan.of(spec, policy, source, snapshot, request);
        PlanSummary summary = new PlanSummary(result);
        command.commandLine().getOut().println(json ? summary.asJson() : summary.asText());
        return 0;
    }

    private Optional<Input.SetUp> request() {
        if (roomFor.isEmpty()) {
            return Optional.empty();
        }
        if (roomFor.size() != 3 || !roomFor.get(2).matches("[0-9]{1,9}G?")) {
            throw new BadInputException(
                    "--room-for takes one source, destination and size, such as 8 slots or 100G, not " + roomFor);
        }
        boolean isRate = roomFor.get(2).endsWith("G");
        int size = Integer.parseInt(roomFor.get(2).replace("G", ""));
        return Optional.of(new Input.SetUp(
                0, "(the request)", roomFor.get(0), roomFor.get(1), isRate ? 0 : size, isRate ? size : 0, null));
    }

    private Policy policy(boolean forRequest) {
        Policy given = policyOptions.over(Policy.of("ksp-ff", Policy.NO_DEFRAG));
        String name = planner != null
                ? planner
                : Strategy.find(given.defrag()).map(Strategy::planner).orElse(forRequest ? "make-room" : "lagrangian");

        Policy once = given.withDefrag((forRequest ? "blocking+" : "periodic+") + name);
        // A request cannot wait for the worker. Without one the time limit can mean wall time, as it does there.
        return forRequest
                ? once.with(SolverDrive.INLINE)
                : once.with(SolverDrive.WORKER).with("interval", "1");
    }

    static final class PlannerNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Planner.PROVIDERS.names().iterator();
        }
    }
}
