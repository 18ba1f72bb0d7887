package io.flextwin.core.engine;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.Rsa;
import org.jspecify.annotations.Nullable;

/** A policy, with its names resolved for one network. */
record Algorithms(CandidateRoutes routes, Rsa rsa, @Nullable Defrag defrag) {
    record Defrag(Trigger trigger, Planner planner, String plannerName, boolean exact) {}

    /** Throws {@link BadInputException} if a name or a parameter is wrong. */
    static Algorithms of(Policy policy, NetworkSpec spec) {
        PluginContext context = PluginContext.of(policy, spec);
        Rsa rsa = Rsa.PROVIDERS.get(policy.rsa()).create(context);
        Defrag defrag = Strategy.find(policy.defrag())
                .map(strategy -> new Defrag(
                        Trigger.PROVIDERS.get(strategy.trigger()).create(context),
                        Planner.PROVIDERS.get(strategy.planner()).create(context),
                        strategy.planner(),
                        Planner.PROVIDERS.get(strategy.planner()).isExact()))
                .orElse(null);
        context.parameters().requireAllUsed();
        return new Algorithms(context.routes(), rsa, defrag);
    }
}
