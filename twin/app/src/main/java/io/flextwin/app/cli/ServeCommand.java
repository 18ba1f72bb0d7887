package io.flextwin.app.cli;

import io.flextwin.app.embedded.EmbeddedKafka;
import io.flextwin.app.http.HttpApi;
import io.flextwin.app.run.Station;
import io.flextwin.core.BadInputException;
import io.flextwin.streams.SolverWorker;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the twin until it is stopped. */
@Command(
        name = "serve",
        description =
                "Run the twin, with its own broker and schema registry unless others are named. With --topology it defines a network.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin serve --topology nsfnet",
            "  flextwin serve --bootstrap-servers kafka:9092 --schema-registry http://registry:8081"
        })
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (8080); 0 takes a free one.")
    private int port = Station.HTTP_PORT;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where everything listens (127.0.0.1). There is no authentication.")
    private String host = Station.LOOPBACK;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where the state and the embedded broker's topics are kept (flextwin-data).")
    private Path dataDir = Path.of("flextwin-data");

    @Option(names = "--broker-port", paramLabel = "N", description = "The embedded broker's port (9092).")
    private int brokerPort = ClusterOptions.BROKER_PORT;

    @Option(names = "--registry-port", paramLabel = "N", description = "The embedded registry's port (8081).")
    private int registryPort = ClusterOptions.REGISTRY_PORT;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Partitions of the topics, if they are new (1). A network lives in one of them.")
    private int partitions = 1;

    @Option(names = "--no-solver", description = "Leave the exact planners to 'flextwin solver' in another process.")
    private boolean noSolver;

    @Mixin
    private ClusterOptions clusterOptions;

    @Mixin
    private LiveNetworkOptions network;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        if (partitions < 1) {
            throw new BadInputException("--partitions is at least 1, not " + partitions);
        }
        String id = network.id();
        boolean outside = clusterOptions.isGiven();
        network.loadTopology(err);
        Stop.listen();
        try (HttpApi http = HttpApi.start(host, port);
                EmbeddedKafka kafka = outside ? null : EmbeddedKafka.start(dataDir, host, brokerPort, registryPort);
                Station station = Station.start(
                        kafka == null
                                ? clusterOptions.cluster()
                                : clusterOptions.at(kafka.bootstrapServers(), kafka.registryUrl()),
                        dataDir,
                        partitions,
                        Stop::check);
                SolverWorker worker = noSolver ? null : SolverWorker.start(station.cluster())) {
            if (network.isAnyGiven()) {
                station.send(
                        id,
                        network.opening(station.info(id), topology -> TrafficOptions.DEFAULT_WIDTHS, err)
                                .inputs(),
                        Stop::check);
            }
            http.serve(station.twin());
            err.println(station.banner(http.url()));
            Stop.await(() -> {
                station.twin().throwIfFailed();
                if (worker != null) {
                    worker.throwIfFailed();
                }
            });
        } catch (Stop.Requested whileStarting) {
            // A stop is how a service ends.
        }
        err.println("flextwin has stopped");
        return 0;
    }
}
