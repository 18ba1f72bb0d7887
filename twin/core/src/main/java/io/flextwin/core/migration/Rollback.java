package io.flextwin.core.migration;

import io.flextwin.core.Internal;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What must go back when a plan has failed: the connections that it left dark, and those that took their places. */
@Internal
public final class Rollback {
    private Rollback() {}

    /** The relocations, none if no connection is dark. */
    public static List<Relocation> of(PlanRun run, Function<String, Connection> connections) {
        List<Relocation> needed = new ArrayList<>();
        List<Relocation> displaced = new ArrayList<>();
        run.homes().forEach((String id, Placement home) -> {
            Connection connection = connections.apply(id);
            (connection.dark() ? needed : displaced).add(new Relocation(connection, home));
        });
        for (int next = 0; next < needed.size(); next++) {
            List<Relocation> inTheWay =
                    displaced.stream().filter(needed.get(next)::waitsFor).toList();
            needed.addAll(inTheWay);
            displaced.removeAll(inTheWay);
        }
        return needed;
    }
}
