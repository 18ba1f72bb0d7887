package io.flextwin.core.defrag.hitless;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.Congestion;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.rsa.SnugFit;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code make-room}: clears a block for a request that would be blocked, and moves nothing else. Without a request it
 * brings a few connections back from costly detours, in one parallel step. No move ever darkens a connection.
 *
 * <p>Zhang, You and Zhu prove the one-step problem NP-hard (re-Par-DF) and leave it unsolved. This is a bounded search,
 * see {@link RoomSearch}.
 */
public final class MakeRoom implements Planner {
    /** A shortcut must save the price of so many slots on a full fibre. */
    private static final double LEAST_GAIN = 4;

    private final CandidateRoutes routes;
    private final Congestion congestion;
    private final Rsa fit;
    private final int proactiveMoves;
    private @Nullable Spectrum scratch;

    private MakeRoom(PluginContext context) {
        this.routes = context.routes();
        this.congestion = new Congestion(context.slots());
        this.fit = new SnugFit(context.slots());
        this.proactiveMoves = context.parameters().count("proactive-moves", 4, 0, 1_000);
    }

    @Override
    public Proposal plan(Snapshot snapshot) {
        Snapshot.Demand demand = snapshot.demand();
        if (scratch == null) {
            scratch = snapshot.spectrum().copy();
        }
        Sandbox sandbox = new Sandbox(snapshot.spectrum(), scratch);
        return demand == null
                ? shortenDetours(snapshot, sandbox)
                : new RoomSearch(snapshot, sandbox, demand, routes, fit, congestion).run();
    }

    private Proposal shortenDetours(Snapshot snapshot, Sandbox sandbox) {
        record Shortcut(Connection connection, Route route, double gain) {}
        SpectrumView spectrum = snapshot.spectrum();
        List<Shortcut> shortcuts = new ArrayList<>();
        for (Connection connection : snapshot.movable()) {
            Placement old = connection.placement();
            double price = old.slots() * congestion.price(old.route(), spectrum);
            Width width = routes.widthOf(connection);
            for (Route route : routes.alternativesTo(connection)) {
                double gain = price - width.on(route) * congestion.price(route, spectrum);
                if (gain > LEAST_GAIN) {
                    shortcuts.add(new Shortcut(connection, route, gain));
                }
            }
        }
        shortcuts.sort(Comparator.comparingDouble(shortcut -> -shortcut.gain()));
        Clearing clearing = Clearing.of(sandbox);
        for (Shortcut shortcut : shortcuts) {
            if (clearing.moves() < Math.min(proactiveMoves, snapshot.mostMoves())
                    && !clearing.moves(shortcut.connection())) {
                clearing = Objects.requireNonNullElse(
                        clearing.moveAside(
                                shortcut.connection(),
                                List.of(shortcut.route()),
                                routes.widthOf(shortcut.connection()),
                                fit),
                        clearing);
            }
        }
        return new Proposal(clearing.steps(), Map.of());
    }

    public static final class Provider implements Planner.Provider {
        @Override
        public String name() {
            return "make-room";
        }

        @Override
        public Planner create(PluginContext context) {
            return new MakeRoom(context);
        }
    }
}
