package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.LiveNetworkOptions;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.run.ZoneWidths;
import io.flextwin.app.station.Station;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.producers.Clock;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
            "  flextwin serve --topology nsfnet --clock",
            "  flextwin serve --bootstrap-servers kafka:9092 --schema-registry http://registry:8081 --keep 30d"
        })
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private HttpOptions http;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where the state and the embedded broker's topics are kept (flextwin-data).")
    private Path dataDir = Path.of("flextwin-data");

    @Option(
            names = "--keep",
            paramLabel = "TIME",
            description = "Delete the history that is older than 30m, 12h, 7d or the like, but never the state (all).")
    private String keep = "all";

    @Option(names = "--clock", description = "Run the network on wall time, also while traffic is idle.")
    private boolean clock;

    @Option(names = "--broker-port", paramLabel = "N", description = "The embedded broker's port on 127.0.0.1 (9092).")
    private int brokerPort = ClusterOptions.BROKER_PORT;

    @Option(
            names = "--registry-port",
            paramLabel = "N",
            description = "The embedded registry's port on 127.0.0.1 (8081).")
    private int registryPort = ClusterOptions.REGISTRY_PORT;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Partitions of the topics, if they are new (1). A network lives in one of them.")
    private int partitions = 1;

    @Option(
            names = "--standby-replicas",
            paramLabel = "N",
            description = "How many other instances keep a copy of each partition's stores (0).")
    private int standbyReplicas;

    @Option(
            names = "--advertise",
            paramLabel = "URL",
            description = "How other instances reach this one, if not by the address that it listens on.")
    private @Nullable URI advertised;

    @Option(names = "--no-solver", description = "Leave the exact planners to 'flextwin solver' in another process.")
    private boolean noSolver;

    @Mixin
    private ClusterOptions clusterOptions;

    @Mixin
    private LiveNetworkOptions network;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        Station.Settings settings = settings();
        String id = network.id();
        network.loadTopology(err);
        Stop.listen();
        try (Station station = Station.start(settings, Stop::check)) {
            if (network.isAnyGiven()) {
                Optional<NetworkInfo> existing = station.info(id);
                List<Input> opening = network.opening(existing, spec -> ZoneWidths.DEFAULT, err)
                        .inputs();
                long now = Clock.now();
                station.send(
                        id,
                        clock && existing.isEmpty()
                                ? opening.stream()
                                        .map(input -> Inputs.at(input, now))
                                        .toList()
                                : opening,
                        Stop::check);
            }
            run(station, id, err);
        } catch (Stop.Requested whileStarting) {
            // A stop is how a service ends.
        }
        err.println("flextwin has stopped");
        return 0;
    }

    private void run(Station station, String id, PrintWriter err) throws InterruptedException {
        if (!clock) {
            err.println(station.open());
            Stop.await(station::throwIfFailed);
            return;
        }
        try (Clock ticks = Clock.start(station.cluster(), id, Clock.DEFAULT_INTERVAL)) {
            err.println(station.open());
            Stop.await(station::throwIfFailed);
        }
    }

    private Station.Settings settings() {
        if (partitions < 1 || standbyReplicas < 0) {
            throw new BadInputException(
                    partitions < 1
                            ? "--partitions is at least 1, not " + partitions
                            : "--standby-replicas is 0 or more, not " + standbyReplicas);
        }
        Station.Kafka kafka = clusterOptions.isGiven()
                ? new Station.Kafka.Outside(clusterOptions.cluster())
                : new Station.Kafka.Embedded(brokerPort, registryPort, clusterOptions::at);
        return new Station.Settings(
                http.settings(advertised), kafka, dataDir, partitions, standbyReplicas, Keep.parse(keep), !noSolver);
    }
}
