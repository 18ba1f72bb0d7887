package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.options.LiveNetworkOptions;
import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.station.Station;
import io.flextwin.core.Micros;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.producers.Day;
import io.flextwin.producers.InputWriter;
import io.flextwin.producers.Pacer;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Request;
import io.flextwin.producers.Traffic;
import io.flextwin.streams.store.TwinQueries;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a twin of NSFNET with a day of traffic that repeats. */
@Command(
        name = "demo",
        description =
                "Stream a repeating day of traffic on NSFNET through an embedded Kafka, and defragment it. Ctrl-C stops it.",
        footerHeading = "%nExample:%n",
        footer = "  flextwin demo --port 8080 --data-dir demo-data")
public final class DemoCommand implements Callable<Integer> {
    private static final String NETWORK = NetworkIdOption.DEFAULT;
    private static final Day DAY = Day.WIDTHS_1_TO_16;
    private static final long SEED = 1;
    /** Shortly before the morning's peak, so that there is soon something to defragment. */
    private static final long START = 8 * Micros.HOUR;

    @Spec
    private CommandSpec command;

    @Mixin
    private HttpOptions http;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Keep the data here, and go on from it next time. Without it nothing is kept.")
    private @Nullable Path dataDir;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Event seconds a second (300, a day in under 5 minutes).")
    private double speed = 300;

    @Option(
            names = "--keep",
            paramLabel = "TIME",
            description = "How much history is kept, in wall time (30m), or 'all'.")
    private String keep = "30m";

    @Mixin
    private PolicyOptions policyOptions;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        Pacer pacer = Pacer.atSpeed(speed);
        NetworkSpec spec = NetworkSpec.of(Topologies.load("nsfnet"), NetworkSpec.DEFAULT_SLOTS);
        Policy policy = policyOptions.over(PolicyOptions.LIVE);
        Input.DefineNetwork fresh = Twin.requireValid(new Input.DefineNetwork(START, spec, policy));
        Station.Settings settings = new Station.Settings(
                http.settings(null),
                new Station.Kafka.Embedded(0, 0, Station::clusterAt),
                dataDir,
                1,
                0,
                Keep.parse(keep),
                true);
        Stop.listen();
        err.println("starting Kafka and the twin");
        try (Station station = Station.start(settings, Stop::check)) {
            Optional<NetworkInfo> existing = station.info(NETWORK);
            station.send(
                    NETWORK,
                    List.of(existing.isEmpty() ? fresh : LiveNetworkOptions.checked(NETWORK, spec, policy, existing)),
                    Stop::check);
            err.println(station.open());
            stream(station, spec, pacer, err);
        } catch (Stop.Requested stopped) {
            // A stop is how the demo ends.
        }
        err.println("flextwin has stopped");
        return 0;
    }

    private static void stream(Station station, NetworkSpec spec, Pacer pacer, PrintWriter err)
            throws InterruptedException {
        TwinQueries queries = station.twin().queries();
        long clock = queries.network(NETWORK).orElseThrow().meters().clock();
        Iterator<Request> days = new PoissonTraffic(new PoissonTraffic.Settings(
                spec.topology().nodes(), DAY.load(), DAY.widths(), PoissonTraffic.DEFAULT_MEAN_HOLDING, SEED));
        // The traffic is seeded, so skipping what the twin has seen resumes it, with the teardowns that are still due.
        Iterator<Input> inputs = Traffic.after(Traffic.inputs(Traffic.from(days, START)), clock);
        try (InputWriter writer = new InputWriter(station.cluster(), NETWORK);
                StatusLine line = new StatusLine(err, Duration.ofSeconds(5))) {
            DemoStatus status = new DemoStatus(queries, NETWORK, line);
            pacer.run(inputs, input -> {
                Stop.check();
                station.throwIfFailed();
                writer.accept(input);
                line.update(status::describe);
            });
        }
    }
}
