package io.flextwin.app.cli.options;

import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.app.run.Start;
import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that define a network of a running twin, or change the policy of one that exists. */
public final class LiveNetworkOptions {
    @Mixin
    private NetworkIdOption networkId;

    @Mixin
    private NetworkOptions network;

    @Option(
            names = "--devices",
            paramLabel = "modelled|external",
            description =
                    "Whether the twin steps the device simulator itself (the default), or a service such as 'flextwin devices' answers.")
    private @Nullable DeviceDrive drive;

    @Mixin
    private StartOptions start;

    @Mixin
    private PolicyOptions policy;

    public String id() {
        return networkId.id();
    }

    /** Finds a mistake in the topology or the starting state before anything slow is started. */
    public void loadTopology(PrintWriter err) {
        if (network.topology(err).isPresent() && start.isGiven()) {
            start.of(network, err);
        }
    }

    public boolean isAnyGiven() {
        return start.isGiven() || network.isAnyGiven() || drive != null || policy.isAnyGiven();
    }

    public boolean hasState() {
        return start.hasState();
    }

    /** A definition, and what follows it. */
    public record Opening(Input.DefineNetwork definition, Start start) {
        public List<Input> inputs() {
            return inputsAt(definition.time());
        }

        public List<Input> inputsAt(long time) {
            return Stream.concat(Stream.of(Inputs.at(definition, time)), start.inputsAt(time).stream())
                    .toList();
        }
    }

    /** What to send first. For a network that exists the definition is checked against that one, and has its clock. */
    public Opening opening(Optional<NetworkInfo> existing, Function<NetworkSpec, String> widths, PrintWriter err) {
        if (existing.isPresent() && start.isGiven()) {
            new Warnings(err).accept("the network '" + id() + "' exists, so " + start.name() + " is not loaded");
        }
        return opening(
                existing.map(info -> new Start(network.over(info.spec(), err), List.of()))
                        .orElseGet(() -> start.of(network, err)),
                existing,
                widths);
    }

    /** The same, but a state must be loaded: into a new network, or into one whose clock has not started. */
    public Opening openingWithState(
            Optional<NetworkInfo> existing, Function<NetworkSpec, String> widths, PrintWriter err) {
        if (existing.isEmpty() || !start.hasState()) {
            return opening(existing, widths, err);
        }
        if (existing.get().time() > 0) {
            throw new BadInputException(
                    "the network '" + id() + "' has started, and --state is for a new one; choose another --network");
        }
        return opening(start.on(network.over(existing.get().spec(), err), err), existing, widths);
    }

    private Opening opening(Start begin, Optional<NetworkInfo> existing, Function<NetworkSpec, String> widths) {
        NetworkSpec spec = drive == null
                ? begin.spec()
                : begin.spec().withDevices(drive, begin.spec().profile());
        Policy base = existing.map(NetworkInfo::policy).orElse(PolicyOptions.LIVE);
        return new Opening(checked(id(), spec, policy.over(base, () -> widths.apply(spec)), existing), begin);
    }

    public static Input.DefineNetwork checked(
            String id, NetworkSpec spec, Policy policy, Optional<NetworkInfo> existing) {
        if (existing.isPresent() && !existing.get().spec().equals(spec)) {
            throw new BadInputException(
                    "the network '" + id + "' exists with another topology, band, modulation, window or devices,"
                            + " and those are fixed for its life; choose another --network or --data-dir");
        }
        return Twin.requireValid(
                new Input.DefineNetwork(existing.map(NetworkInfo::time).orElse(0L), spec, policy));
    }
}
