package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.LiveNetworkOptions;
import io.flextwin.app.cli.options.TrafficOptions;
import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.producers.InputWriter;
import io.flextwin.producers.Pacer;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkLookup;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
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
            "When stopped, it tears down what it set up and repairs what it cut.",
            "With --trace -, each line is sent as it comes, a wrong one is passed over, and set-ups stay up at the end."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin produce --topology nsfnet --load 400 --speed 120",
            "  flextwin produce --network lab --topology lab.txt --trace monday.csv",
            "  tail -f events.jsonl | flextwin produce --topology lab.txt --state lab.csv --trace -"
        })
public final class ProduceCommand implements Callable<Integer> {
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
        LiveNetworkOptions.Opening opening = network.openingWithState(existing, traffic::widths, err);
        boolean live = traffic.trace().isStream();
        if (speed == null
                && !live
                && traffic.isGiven()
                && opening.definition().spec().drive() == DeviceDrive.EXTERNAL) {
            new Warnings(err).accept("external devices cannot keep up with traffic sent flat out; give --speed");
        }
        Stop.listen();
        try (InputWriter writer = new InputWriter(cluster, id);
                StatusLine status = new StatusLine(err, null)) {
            Production production = new Production(opening, existing.isPresent(), pacer, writer, status);
            if (live) {
                production.sendLive(traffic);
            } else if (traffic.isGiven() || !network.hasState()) {
                production.send(traffic);
            } else {
                production.open(0);
            }
            writer.flush();
            status.announce(String.format(
                            Locale.ROOT, "sent %,d requests to the network '%s'", production.requests(), id)
                    + (network.hasState()
                            ? ", after a state of " + opening.start().ids().size() + " connections"
                            : ""));
            if (production.wrongLines() > 0) {
                throw new BadInputException("wrong lines that were passed over: " + production.wrongLines());
            }
        }
        return 0;
    }
}
