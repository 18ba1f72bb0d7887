package io.flextwin.core.migration;

import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks where connections can wait while a plan runs: those clear of every old and every target position. */
record Vacancies(CandidateRoutes routes, SpectrumView spectrum) {
    static Vacancies around(List<Relocation> relocations, SpectrumView now, CandidateRoutes routes) {
        Spectrum spectrum = now.copy();
        relocations.forEach(relocation -> spectrum.cover(relocation.target()));
        return new Vacancies(routes, spectrum);
    }

    Vacancies without(List<Placement> taken) {
        Spectrum rest = spectrum.copy();
        taken.forEach(rest::cover);
        return new Vacancies(routes, rest);
    }

    /** The first fit on the route with the fewest hops that has one, which leaves the most to others. */
    @Nullable
    Placement find(Relocation relocation) {
        Width width = routes.widthOf(relocation.connection());
        Placement best = null;
        for (Route route : routes.alternativesTo(relocation.connection())) {
            if (best == null || route.hops() < best.route().hops()) {
                int first = spectrum.firstFit(route, width.on(route));
                best = first == SpectrumView.NO_FIT ? best : new Placement(route, first, width.on(route));
            }
        }
        return best;
    }
}
