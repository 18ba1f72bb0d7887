package io.flextwin.core.defrag.hitless;

import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.List;

/**
 * A spectrum to try things on. Each try resets only the fibres that it will read, so it costs the same in a network of any
 * size.
 *
 * @param scratch of the same network, with anything in it
 */
record Sandbox(SpectrumView original, Spectrum scratch) {
    /** The original as far as these routes go, until the next call. */
    Spectrum along(List<Route> routes) {
        for (Route route : routes) {
            original.copyAlong(route, scratch);
        }
        return scratch;
    }
}
