package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.schemas.Cluster;
import io.flextwin.streams.solver.SolverWorker;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the solver worker as a service until it is stopped. */
@Command(
        name = "solver",
        description =
                "Run the solver worker for the exact planners in a process of its own, beside 'serve --no-solver'.",
        footerHeading = "%nExample:%n",
        footer = "  flextwin solver --bootstrap-servers kafka:9092 --schema-registry http://registry:8081")
public final class SolverCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws InterruptedException {
        Cluster cluster = clusterOptions.cluster();
        cluster.requirePrepared();
        Stop.listen();
        try (SolverWorker worker = SolverWorker.start(cluster)) {
            command.commandLine().getErr().println("the solver worker is ready");
            Stop.await(worker::throwIfFailed);
        }
        return 0;
    }
}
