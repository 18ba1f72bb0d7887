package io.flextwin.core.plugin;

import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.network.Network;
import io.flextwin.core.rsa.CandidateRoutes;
import java.util.HashMap;
import java.util.Map;

/**
 * The network that a plugin is made for, and the parameters that the user has given it.
 *
 * @param slots the slots on each fibre
 * @param solver where an exact planner runs, which decides whether it may limit its work by wall time
 */
public record PluginContext(
        Network network, int slots, CandidateRoutes routes, Parameters parameters, SolverDrive solver) {
    public PluginContext(Network network, int slots, CandidateRoutes routes, Parameters parameters) {
        this(network, slots, routes, parameters, SolverDrive.INLINE);
    }

    /** For a policy on a network. */
    public static PluginContext of(Policy policy, NetworkSpec spec) {
        Network network = spec.network();
        Map<String, String> parameters = new HashMap<>();
        Strategy.find(policy.defrag()).ifPresent(strategy -> parameters.putAll(strategy.defaults()));
        parameters.putAll(policy.parameters());
        CandidateRoutes routes = new CandidateRoutes(
                network, policy.k(), policy.pathOrder(), policy.limits().reroute(), spec.transmission());
        policy.routes().forEach(routes::give);
        return new PluginContext(network, spec.slots(), routes, new Parameters(parameters), policy.solver());
    }
}
