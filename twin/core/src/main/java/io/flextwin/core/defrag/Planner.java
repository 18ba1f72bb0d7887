package io.flextwin.core.defrag;

import io.flextwin.core.plugin.Plugin;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.plugin.Plugins;

/**
 * Decides what to move where. The answer must depend on the snapshot alone, so its work is bounded by iterations and
 * never by wall time. The engine rehearses every proposal before anything moves.
 */
public interface Planner {
    Plugins<Provider> PROVIDERS = new Plugins<>("planner", Provider.class);

    Proposal plan(Snapshot snapshot);

    /** Makes the planner known by name. */
    interface Provider extends Plugin {
        /** Whether it may take seconds, so that a live twin hands it to the solver worker. */
        default boolean isExact() {
            return false;
        }

        /** Must be quick and load no native code, since it also serves to check a policy. */
        Planner create(PluginContext context);
    }
}
