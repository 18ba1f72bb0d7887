package io.flextwin.core.defrag.trigger;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.plugin.PluginContext;
import java.util.Map;

/** {@code blocking}: fires for every request that would be blocked, unless a plan runs. */
public final class OnBlocking implements Trigger {
    static final String REASON = "a request would be blocked";

    @Override
    public boolean isAskedAt(Occasion occasion, boolean planRunning) {
        return occasion == Occasion.BLOCK && !planRunning;
    }

    @Override
    public Verdict consider(Occasion occasion, Observation now, Map<String, Double> memory) {
        return Verdict.fire(memory, REASON);
    }

    public static final class Provider implements Trigger.Provider {
        @Override
        public String name() {
            return "blocking";
        }

        @Override
        public Trigger create(PluginContext context) {
            return new OnBlocking();
        }
    }
}
