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
 * {@code ksp-zba} and {@code mcp-zba}, Algorithm 1 of Scaraficci and da Fonseca (2013). Blocks of one width leave gaps
 * that the next of that width fits, so each width has a {@link Zone}. A request tries its own by first fit, then the
 * others in cyclic order by last fit, which keeps it away from their owners.
 *
 * <p>It takes O(zones k hops slots / 64).
 */
@Internal
public final class ZoneBased implements Rsa {
    /** The parameter that lists the widths that get a zone. */
    public static final String ZONES = "zones";

    /** Orders the candidates within a zone, least first. */
    private interface Rank {
        int of(Route route, Zone zone, SpectrumView spectrum);
    }

    private final List<Zone> zones;
    private final Rank rank;

    private ZoneBased(PluginContext context, Rank rank) {
        this.zones = Zone.divide(context.slots(), context.parameters().widths(ZONES, "1-16"));
        this.rank = rank;
    }

    @Override
    public @Nullable Placement assign(List<Route> candidates, Width width, SpectrumView spectrum) {
        for (int step = 0; step < zones.size(); step++) {
            Placement placement = bestAt(step, candidates, width, spectrum);
            if (placement != null) {
                return placement;
            }
        }
        return null;
    }

    /** The paper has a zone for every width. One without takes the next wider one's, whose gaps it fits. */
    private int ownZone(int width) {
        int own = 0;
        while (own < zones.size() - 1 && zones.get(own).width() < width) {
            own++;
        }
        return own;
    }

    /** The best candidate in the zone so many steps from its own, which for a rate differs from route to route. */
    private @Nullable Placement bestAt(int step, List<Route> candidates, Width widths, SpectrumView spectrum) {
        Placement best = null;
        int least = Integer.MAX_VALUE;
        for (Route route : candidates) {
            int width = widths.on(route);
            Zone zone = zones.get((ownZone(width) + step) % zones.size());
            int cost = rank.of(route, zone, spectrum);
            if (cost < least) {
                int first = step == 0 ? zone.firstFit(route, width, spectrum) : zone.lastFit(route, width, spectrum);
                if (first != SpectrumView.NO_FIT) {
                    least = cost;
                    best = new Placement(route, first, width);
                }
            }
        }
        return best;
    }

    public static final class FewestHops implements Rsa.Provider {
        @Override
        public String name() {
            return "ksp-zba";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new ZoneBased(context, (route, zone, spectrum) -> route.hops());
        }
    }

    public static final class MostFreeSlots implements Rsa.Provider {
        @Override
        public String name() {
            return "mcp-zba";
        }

        @Override
        public Rsa create(PluginContext context) {
            return new ZoneBased(
                    context, (route, zone, spectrum) -> -spectrum.freeAlong(route, zone.firstSlot(), zone.endSlot()));
        }
    }
}
