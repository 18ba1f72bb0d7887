package io.flextwin.core.engine;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Relocation;
import io.flextwin.core.network.Network;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import java.util.Map;

/** Makes the mistake that its parameter names, with the two oldest connections. */
public final class CarelessPlanner implements Planner.Provider {
    @Override
    public String name() {
        return "careless";
    }

    @Override
    public Planner create(PluginContext context) {
        String mistake = context.parameters().text("mistake", "");
        Network network = context.network();
        return snapshot -> {
            Connection low = snapshot.movable().get(0);
            Connection high = snapshot.movable().get(1);
            Placement free = TestNetworks.place(network, "ab", 0, 1);
            List<Move> step = switch (mistake) {
                case "collide" -> List.of(move(low, high.placement()));
                case "same-step" -> List.of(move(high, free), move(low, high.placement()));
                case "strand" -> List.of(new Relocation(low, free).as(Move.Kind.SUSPEND));
                case "widen" -> List.of(move(low, TestNetworks.place(network, "ab", 0, 2)));
                case "detour" -> List.of(move(low, TestNetworks.place(network, "ba", 0, 1)));
                default -> throw new IllegalStateException("out of ideas");
            };
            return new Proposal(List.of(step), Map.of());
        };
    }

    private static Move move(Connection connection, Placement target) {
        return new Relocation(connection, target).as(Move.Kind.MOVE);
    }
}
