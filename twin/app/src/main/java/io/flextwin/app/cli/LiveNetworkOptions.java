package io.flextwin.app.cli;

import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.network.Topology;
import io.flextwin.schemas.NetworkIds;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that define a network of a running twin, or change the policy of one that exists. */
final class LiveNetworkOptions {
    static final String DEFAULT_ID = "default";

    @Option(names = "--network", paramLabel = "ID", description = "The network's id (default).")
    private String id = DEFAULT_ID;

    @Mixin
    private NetworkOptions network;

    @Option(
            names = "--devices",
            paramLabel = "modelled|external",
            description =
                    "Whether the twin steps the device simulator itself (the default), or a service such as 'flextwin devices' answers.")
    private @Nullable DeviceDrive drive;

    @Mixin
    private DesignOption design;

    @Mixin
    private PolicyOptions policy;

    String id() {
        return NetworkIds.require(id);
    }

    /** Finds a mistake in the topology before anything slow is started. */
    void loadTopology(PrintWriter err) {
        network.topology(err);
    }

    boolean isAnyGiven() {
        return design.isGiven() || network.isAnyGiven() || drive != null || policy.isAnyGiven();
    }

    /** A definition, and what follows it. */
    record Opening(Input.DefineNetwork definition, List<Input> then) {
        List<Input> inputs() {
            return Stream.concat(Stream.of(definition), then.stream()).toList();
        }
    }

    /** What to send first. For a network that exists the definition is checked against that one, and has its clock. */
    Opening opening(Optional<NetworkInfo> existing, Function<Topology, String> widths, PrintWriter err) {
        if (existing.isPresent() && design.isGiven()) {
            err.println("flextwin: warning: the network '" + id() + "' exists, so --design is not loaded");
        }
        DesignOption.Start start = existing.map(
                        info -> new DesignOption.Start(network.over(info.spec(), err), List.of(), 0))
                .orElseGet(() -> design.on(network.spec(err)));
        NetworkSpec spec = drive == null
                ? start.spec()
                : start.spec().withDevices(drive, start.spec().profile());
        Policy base = existing.map(NetworkInfo::policy).orElse(PolicyOptions.LIVE);
        return new Opening(
                checked(id(), spec, policy.over(base, () -> widths.apply(spec.topology())), existing), start.inputs());
    }

    static Input.DefineNetwork checked(String id, NetworkSpec spec, Policy policy, Optional<NetworkInfo> existing) {
        if (existing.isPresent() && !existing.get().spec().equals(spec)) {
            throw new BadInputException(
                    "the network '" + id + "' exists with another topology, band, modulation, window or devices,"
                            + " and those are fixed for its life; choose another --network or --data-dir");
        }
        return Twin.requireValid(
                new Input.DefineNetwork(existing.map(NetworkInfo::time).orElse(0L), spec, policy));
    }
}
