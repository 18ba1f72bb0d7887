package io.flextwin.app.cli;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.trace.Request;
import io.flextwin.producers.InputWriter;
import io.flextwin.producers.OpenSetUps;
import io.flextwin.producers.Pacer;
import io.flextwin.producers.Traffic;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkLookup;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Sends traffic to a running twin. */
@Command(
        name = "produce",
        description = {
            "Send Poisson traffic or a trace to a running twin, and define the network if it is new.",
            "On a network that has had traffic, it starts after that.",
            "When stopped, it tears down what it set up and repairs what it cut."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin produce --topology nsfnet --load 400 --speed 120",
            "  flextwin produce --network lab --topology lab.txt --trace monday.csv"
        })
final class ProduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private TrafficOptions traffic;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Event seconds a second. Without it, traffic is sent flat out.")
    private @Nullable Double speed;

    @Mixin
    private LiveNetworkOptions network;

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        String id = network.id();
        Pacer pacer = speed == null ? Pacer.flatOut() : Pacer.atSpeed(speed);
        if (speed == null && traffic.isEndless()) {
            throw new BadInputException("--load needs --requests N, or --speed X to go on until stopped");
        }
        Cluster cluster = clusterOptions.cluster();
        cluster.requirePrepared();
        Optional<NetworkInfo> existing = NetworkLookup.find(cluster, id);
        LiveNetworkOptions.Opening opening = network.opening(existing, traffic::widths, err);
        Input.DefineNetwork definition = opening.definition();
        if (speed == null && definition.spec().drive() == DeviceDrive.EXTERNAL) {
            err.println("flextwin: warning: external devices cannot keep up with traffic sent flat out; give --speed");
        }
        Topology topology = definition.spec().topology();
        // Reading a trace through first means that none of a wrong one is sent.
        OptionalLong total = traffic.count(topology, 0);
        Function<Iterator<Request>, Iterator<Input>> toInputs = traffic.toInputs(topology);
        Stop.listen();
        try (TrafficOptions.Source source = traffic.open(topology, 0);
                InputWriter writer = new InputWriter(cluster, id);
                StatusLine status = new StatusLine(err, null)) {
            opening.inputs().forEach(writer);
            OpenSetUps sent = new OpenSetUps(writer);
            try {
                pacer.run(toInputs.apply(afterEarlierTraffic(source.requests(), definition, status)), input -> {
                    Stop.check();
                    sent.accept(input);
                    status.update(() -> StatusLine.bar(sent.setUps(), total, "requests"));
                });
                writer.flush();
            } catch (Stop.Requested stopped) {
                sent.tearDownAll();
                sent.repairAll();
            }
            status.announce(String.format(Locale.ROOT, "sent %,d requests to the network '%s'", sent.setUps(), id));
        }
        return 0;
    }

    private Iterator<Request> afterEarlierTraffic(
            Iterator<Request> requests, Input.DefineNetwork definition, StatusLine status) {
        // The clock that was found may be up to a window old.
        long start = definition.time() == 0
                ? 0
                : definition.time() + definition.spec().windowMicros();
        if (start > 0) {
            status.announce(String.format(
                    Locale.ROOT,
                    "the network has had traffic, so this starts at %.0f s or later",
                    Micros.toSeconds(start)));
        }
        return Traffic.notBefore(requests, start, traffic.idPrefix(start));
    }
}
