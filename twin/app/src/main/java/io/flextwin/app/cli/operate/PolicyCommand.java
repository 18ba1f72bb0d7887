package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.app.http.Json;
import io.flextwin.app.http.Views;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.Policy;
import io.flextwin.producers.InputWriter;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkLookup;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Shows or changes the policy of a running twin's network. */
@Command(
        name = "policy",
        description =
                "Change how a running twin decides, or what it may do, and print the policy. What is not given stays.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin policy --max-moves-per-hour 60 --no-reroute --pin backbone-7",
            "  flextwin policy --defrag par-lr --advisory"
        })
public final class PolicyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private NetworkIdOption networkId;

    @Mixin
    private PolicyOptions options;

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws InterruptedException {
        String id = networkId.id();
        Cluster cluster = clusterOptions.cluster();
        NetworkInfo network = NetworkLookup.require(cluster, id);
        Policy policy = options.over(network.policy());
        Twin.requireValid(new Input.DefineNetwork(network.time(), network.spec(), policy));
        if (!policy.equals(network.policy())) {
            try (InputWriter writer = new InputWriter(cluster, id)) {
                writer.accept(new Input.ChangePolicy(network.time(), policy));
            }
        }
        command.commandLine().getOut().println(Json.pretty(Views.policy(policy)));
        return 0;
    }
}
