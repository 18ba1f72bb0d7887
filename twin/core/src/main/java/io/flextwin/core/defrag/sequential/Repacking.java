package io.flextwin.core.defrag.sequential;

import io.flextwin.core.migration.Relocation;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.List;

/**
 * Some connections, freed and placed again one after another.
 *
 * @param relocations those that did not land where they were
 * @param spectrum the result
 */
record Repacking(List<Relocation> relocations, SpectrumView spectrum) {
    /** One that finds no place is pinned where it was and the pass is repeated, so none is ever dropped. */
    static Repacking of(List<Connection> selected, SpectrumView now, Rsa rsa, CandidateRoutes routes) {
        List<Connection> loose = new ArrayList<>(selected);
        Spectrum cleared = now.copy();
        loose.forEach(connection -> cleared.release(connection.placement()));
        Spectrum spectrum = cleared.copy();
        List<Relocation> relocations = new ArrayList<>();
        int next = 0;
        while (next < loose.size()) {
            Connection connection = loose.get(next);
            Placement old = connection.placement();
            Placement target = rsa.assign(routes.alternativesTo(connection), routes.widthOf(connection), spectrum);
            if (target == null) {
                loose.remove(next);
                cleared.occupy(old);
                spectrum = cleared.copy();
                relocations.clear();
                next = 0;
            } else {
                spectrum.occupy(target);
                if (!target.equals(old)) {
                    relocations.add(new Relocation(connection, target));
                }
                next++;
            }
        }
        return new Repacking(relocations, spectrum);
    }
}
