package io.flextwin.core.rsa;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.SpectrumView;

/** {@code mmusi}, minimum maximum used slot index: the candidate whose block ends lowest. */
@Internal
public final class LowestSlot extends CheapestFirstFit {
    @Override
    protected double cost(Route route, int firstSlot, int width, SpectrumView spectrum, double toBeat) {
        return firstSlot + width;
    }

    public static final class Provider implements Rsa.Provider {
        @Override
        public String name() {
            return "mmusi";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new LowestSlot();
        }
    }
}
