package io.flextwin.core.rsa;

import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.Plugin;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.plugin.Plugins;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places one connection. The answer must depend on the arguments alone. */
public interface Rsa {
    Plugins<Provider> PROVIDERS = new Plugins<>("RSA", Provider.class);

    /** A free block on one of the candidates, as wide as {@code width} is there, or null if the policy finds none. */
    @Nullable
    Placement assign(List<Route> candidates, Width width, SpectrumView spectrum);

    /** For a width that is the same on every route. */
    default @Nullable Placement assign(List<Route> candidates, int slots, SpectrumView spectrum) {
        return assign(candidates, Width.of(slots), spectrum);
    }

    /** Makes the policy known by name. */
    interface Provider extends Plugin {
        Rsa create(PluginContext context);
    }
}
