package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkLookup;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Tells a running twin that a link is down, or up again. */
public abstract class LinkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private LinkOptions link;

    @Mixin
    private NetworkIdOption networkId;

    @Mixin
    private ClusterOptions clusterOptions;

    abstract Input input(long time, int link);

    @Override
    public Integer call() throws InterruptedException {
        String id = networkId.id();
        Cluster cluster = clusterOptions.cluster();
        NetworkInfo network = NetworkLookup.require(cluster, id);
        int number = link.in(network.spec().topology());
        try (InputWriter writer = new InputWriter(cluster, id)) {
            writer.accept(input(network.time(), number));
        }
        command.commandLine()
                .getErr()
                .println("sent " + command.name() + " for "
                        + network.spec().network().describeLink(number));
        return 0;
    }

    @Command(
            name = "link-down",
            description = "Cut a link of a running twin, in both directions.",
            footerHeading = "%nExample:%n",
            footer = "  flextwin link-down 8 9")
    public static final class Down extends LinkCommand {
        @Override
        Input input(long time, int link) {
            return new Input.LinkDown(time, link);
        }
    }

    @Command(
            name = "link-up",
            description = "Repair a link of a running twin.",
            footerHeading = "%nExample:%n",
            footer = "  flextwin link-up 8 9")
    public static final class Up extends LinkCommand {
        @Override
        Input input(long time, int link) {
            return new Input.LinkUp(time, link);
        }
    }
}
