package io.flextwin.core.defrag;

import io.flextwin.core.plugin.Plugin;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.plugin.Plugins;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to defragment.
 *
 * <p>A trigger keeps no state of its own. Its variables travel in its memory, which the engine records as a fact and
 * hands back, so it survives a restart. One that is not asked while a plan runs compares times with {@code >=}.
 */
public interface Trigger {
    Plugins<Provider> PROVIDERS = new Plugins<>("trigger", Provider.class);

    /** What a trigger can be called for. */
    enum Occasion {
        /** A window has closed. */
        WINDOW,
        /** A connection was torn down. */
        RELEASE,
        /** A request finds no place. If the plan makes room for it, it waits for the plan and is served. */
        BLOCK
    }

    /** Whether to call {@link #consider} now. A plan counts as running while the solver worker is at it. */
    boolean isAskedAt(Occasion occasion, boolean planRunning);

    /** The memory to begin with. */
    default Map<String, Double> start(Observation now) {
        return Map.of();
    }

    Verdict consider(Occasion occasion, Observation now, Map<String, Double> memory);

    /** The BBP at which it fires, if it goes by that. Each window records it. */
    default @Nullable Double bbpThreshold() {
        return null;
    }

    /** Makes the trigger known by name. */
    interface Provider extends Plugin {
        Trigger create(PluginContext context);
    }
}
