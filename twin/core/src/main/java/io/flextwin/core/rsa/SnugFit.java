package io.flextwin.core.rsa;

import io.flextwin.core.Internal;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code snug-fit}: the cheapest block, by the {@link Congestion} of its route and by how loosely and high it lies.
 * It looks at both ends of every free run on every candidate, in O(k hops runs).
 */
@Internal
public final class SnugFit implements Rsa {
    // In the unit of the route's price. Results change little from a third to three times these values.
    private static final double PER_LOOSE_SIDE = 0.1;
    private static final double AT_THE_TOP_OF_THE_BAND = 0.5;

    private final Congestion congestion;

    public SnugFit(int slots) {
        this.congestion = new Congestion(slots);
    }

    @Override
    public @Nullable Placement assign(List<Route> candidates, Width widths, SpectrumView spectrum) {
        Placement best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Route route : candidates) {
            int width = widths.on(route);
            double price = congestion.price(route, spectrum);
            int first = price < least ? spectrum.firstFit(route, width) : SpectrumView.NO_FIT;
            // Higher blocks only cost more.
            while (first != SpectrumView.NO_FIT && price + height(first, spectrum) < least) {
                int end = spectrum.nextUsed(route, first);
                for (int start = first; start <= end - width; start += Math.max(1, end - width - first)) {
                    double cost = price
                            + PER_LOOSE_SIDE * looseSides(route, start, width, spectrum)
                            + height(start, spectrum);
                    if (cost < least) {
                        least = cost;
                        best = new Placement(route, start, width);
                    }
                }
                first = spectrum.firstFit(route, width, end);
            }
        }
        return best;
    }

    private static double height(int first, SpectrumView spectrum) {
        return AT_THE_TOP_OF_THE_BAND * first / spectrum.slots();
    }

    /** On how many hops and sides the block would have a free slot beside it. */
    private static int looseSides(Route route, int first, int width, SpectrumView spectrum) {
        int loose = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            loose += spectrum.isFree(route.fibre(hop), first - 1) ? 1 : 0;
            loose += spectrum.isFree(route.fibre(hop), first + width) ? 1 : 0;
        }
        return loose;
    }

    public static final class Provider implements Rsa.Provider {
        @Override
        public String name() {
            return "snug-fit";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new SnugFit(context.slots());
        }
    }
}
