package io.flextwin.app.http;

import io.flextwin.app.history.Story;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.Cursor;
import io.flextwin.streams.history.Fold;
import io.flextwin.streams.history.Log;
import io.flextwin.streams.store.CheckpointKey;
import io.flextwin.streams.store.TwinQueries;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The routes that tell of the past, by folding the facts from the nearest checkpoint. */
final class HistoryRoutes {
    /** How far back a connection that has ended is looked for. {@code flextwin inspect} has no such limit. */
    private static final long FACTS_SEARCHED = 200_000;
    /** A connection's wait for room comes before the fact that established it. */
    private static final long FACTS_OF_A_WAIT = 5_000;

    private HistoryRoutes() {}

    static void addTo(ApiRoutes api) {
        api.getOfNetwork(
                "/history",
                call -> Map.of(
                        "earliestMicros",
                        call.served().history().earliest(call.id()),
                        "latestMicros",
                        call.network().meters().clock()));
        api.getOfNetwork("/state", HistoryRoutes::state);
        api.getOfNetwork("/connections/{id}/history", HistoryRoutes::story);
        api.getOfNetwork("/plans/{id}/commands", HistoryRoutes::commands);
    }

    private static Object state(Call call) {
        long time = call.parameter("atMicros", Long.MAX_VALUE);
        if (time >= call.network().meters().clock()) {
            TwinState now = new TwinState(call.checkpoint(), StateObserver.NONE);
            // The twin may have gone past that time meanwhile.
            if (time >= now.clock()) {
                return Views.state(call.id(), now);
            }
        }
        TwinQueries.Summary end = call.queries().network(call.id()).orElseThrow();
        return Views.state(call.id(), Fold.at(log(call, key -> key.time() <= time, end), time));
    }

    private static Object story(Call call) {
        String id = call.request().pathParam("id");
        long from = call.queries()
                .connection(call.id(), id)
                .map(connection -> connection.serial() - FACTS_OF_A_WAIT)
                .orElse(call.network().meters().sequence() - FACTS_SEARCHED);
        List<Story.Line> lines = Story.of(id, log(call, key -> key.sequence() <= from, call.network()), Long.MAX_VALUE);
        if (lines.isEmpty()) {
            throw new NotFoundResponse("none of the last " + FACTS_SEARCHED + " facts is about '" + id + "'");
        }
        return lines;
    }

    private static Object commands(Call call) {
        Plan plan = call.plan().status().plan();
        if (plan.advisory()) {
            return List.of();
        }
        try (Cursor<Sequenced<Fact>> facts =
                log(call, key -> key.time() < plan.time(), call.network()).facts()) {
            return PlanCommands.of(plan.id(), facts);
        }
    }

    private static Log log(Call call, Predicate<CheckpointKey> earlyEnough, TwinQueries.Summary end) {
        return call.served().history().from(call.id(), earlyEnough, end.progress());
    }
}
