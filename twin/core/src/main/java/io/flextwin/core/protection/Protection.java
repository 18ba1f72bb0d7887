package io.flextwin.core.protection;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * What a service is promised when one link is cut: at least 1 - β of its rate.
 *
 * @param beta the share that it may lose; 1 is no protection
 */
public record Protection(Scheme scheme, double beta) {
    /** Dedicated path protection, partitioned over more than two routes or not, and with squeezing or not. */
    public enum Scheme {
        DPP,
        DPP_S,
        PDPP,
        PDPP_S;

        public boolean partitions() {
            return this == PDPP || this == PDPP_S;
        }

        public boolean squeezes() {
            return this == DPP_S || this == PDPP_S;
        }

        /** By a name such as {@code pdpp-s} or {@code PDPP+S}. */
        public static Scheme named(String name) {
            String plain = name.toLowerCase(Locale.ROOT).replace('+', '-').replace('_', '-');
            return Arrays.stream(values())
                    .filter(scheme -> Names.of(scheme).equals(plain))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(Names.unknown(
                            "scheme",
                            name,
                            Arrays.stream(values()).map(Names::of).toList())));
        }
    }

    public Protection {
        if (!(beta >= 0 && beta <= 1)) {
            throw new BadInputException("beta is from 0 to 1, not " + beta);
        }
        if (beta > 0 && !scheme.squeezes()) {
            throw new BadInputException(Names.of(scheme) + " does not squeeze, so its beta is 0, not " + beta + "; use "
                    + Names.of(scheme) + "-s");
        }
    }

    /** How many link-disjoint routes it takes at least. */
    public int fewestRoutes() {
        return beta == 1 ? 1 : 2;
    }

    /** How many it can make use of, if there are so many. */
    public int mostRoutes() {
        return beta == 1 || !scheme.partitions() ? fewestRoutes() : Integer.MAX_VALUE;
    }

    /**
     * What each of so many link-disjoint routes must carry, the working one first. Partitioned, they carry equal parts of
     * (1 + α) times the rate, with the least α from 0 for which α ≥ (1 - β g) / (g - 1).
     */
    public List<Double> rates(double gbps, int routes) {
        if (routes < fewestRoutes() || routes > mostRoutes()) {
            throw new IllegalArgumentException(this + " does not go over " + routes + " routes");
        }
        if (routes == 1) {
            return List.of(gbps);
        }
        return scheme.partitions()
                ? Collections.nCopies(routes, Math.max(gbps / routes, promised(gbps) / (routes - 1)))
                : List.of(gbps, promised(gbps));
    }

    /** What must still arrive after a cut. */
    public double promised(double gbps) {
        return (1 - beta) * gbps;
    }
}
