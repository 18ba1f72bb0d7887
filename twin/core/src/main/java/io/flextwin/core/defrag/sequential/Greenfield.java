package io.flextwin.core.defrag.sequential;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.migration.Sequencer;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.ShortestFirstFit;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Transmission;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * {@code greenfield}: Seq-DF, a benchmark of Zhang, You and Zhu (2016). All connections are placed again by first fit
 * on their own routes, widest first, and a {@link Sequencer} orders the moves. Placing takes O(n) assignments, again
 * for each connection that has to be pinned.
 *
 * <p>The paper rules out rerouting because of what it costs the devices. A passing visit to another route costs that
 * twice, so a vacancy too must lie on the connection's own route.
 */
public final class Greenfield implements Planner {
    private final CandidateRoutes ownRoute;
    private final Sequencer sequencer;

    private Greenfield(PluginContext context) {
        this.ownRoute =
                new CandidateRoutes(context.network(), 1, PathOrder.KM, /* reroute= */ false, Transmission.DEEP_RMSA);
        this.sequencer = new Sequencer(ownRoute, context.parameters().flag("move-to-vacancy", true));
    }

    @Override
    public Proposal plan(Snapshot snapshot) {
        List<Connection> widestFirst = snapshot.movable().stream()
                .sorted(Comparator.comparingInt(
                        connection -> -connection.placement().slots()))
                .toList();
        Repacking repacking = Repacking.of(widestFirst, snapshot.spectrum(), new ShortestFirstFit(), ownRoute);
        return new Proposal(sequencer.order(repacking.relocations(), snapshot.spectrum()), Map.of());
    }

    public static final class Provider implements Planner.Provider {
        @Override
        public String name() {
            return "greenfield";
        }

        @Override
        public Planner create(PluginContext context) {
            return new Greenfield(context);
        }
    }
}
