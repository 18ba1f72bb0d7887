package io.flextwin.core.rsa;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.SpectrumView;

/**
 * {@code mcp-ff}, maximum capacity path: of the candidates that fit, the one with the most slots free on all of its
 * hops. It is MCP-FFA of Scaraficci and da Fonseca (2013), and takes O(k hops slots / 64).
 */
@Internal
public final class MostCapacity extends CheapestFirstFit {
    @Override
    protected double cost(Route route, int firstSlot, int width, SpectrumView spectrum, double toBeat) {
        return -spectrum.freeAlong(route);
    }

    public static final class Provider implements Rsa.Provider {
        @Override
        public String name() {
            return "mcp-ff";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new MostCapacity();
        }
    }
}
