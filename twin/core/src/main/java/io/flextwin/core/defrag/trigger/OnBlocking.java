package io.flextwin.core.defrag.trigger;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.plugin.Setting;
import java.util.Map;

/** {@code blocking}: fires for every request that would be blocked. */
public final class OnBlocking implements Trigger {
    @Override
    public Occasion occasion() {
        return Occasion.BLOCK;
    }

    @Override
    public Verdict consider(Observation now, Map<String, Double> memory) {
        return Verdict.fire(memory, "a request would be blocked");
    }

    public static final class Provider implements Trigger.Provider {
        @Override
        public String name() {
            return "blocking";
        }

        @Override
        public Trigger create(Setting setting) {
            return new OnBlocking();
        }
    }
}
