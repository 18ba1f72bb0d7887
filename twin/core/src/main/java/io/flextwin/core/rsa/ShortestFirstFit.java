package io.flextwin.core.rsa;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code ksp-ff}: the first-fit block of the first candidate that has one. It takes O(k hops slots / 64). */
@Internal
public final class ShortestFirstFit implements Rsa {
    @Override
    public @Nullable Placement assign(List<Route> candidates, Width widths, SpectrumView spectrum) {
        for (Route route : candidates) {
            int width = widths.on(route);
            int first = spectrum.firstFit(route, width);
            if (first != SpectrumView.NO_FIT) {
                return new Placement(route, first, width);
            }
        }
        return null;
    }

    public static final class Provider implements Rsa.Provider {
        @Override
        public String name() {
            return "ksp-ff";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new ShortestFirstFit();
        }
    }
}
