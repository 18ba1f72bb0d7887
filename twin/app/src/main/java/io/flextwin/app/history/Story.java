package io.flextwin.app.history;

import io.flextwin.core.Names;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Subjects;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.protection.Service;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.state.TwinState;
import io.flextwin.formats.text.Times;
import io.flextwin.streams.history.BrokenHistoryException;
import io.flextwin.streams.history.Fold;
import io.flextwin.streams.history.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that happened to one connection or service, in words, with the reasons. An id that was used again has several lives. */
public final class Story {
    /** One thing that happened; {@code type} is that of its fact. */
    public record Line(long sequence, long timeMicros, String type, String text) {}

    private final String id;
    private final TwinState state;

    private Story(String id, TwinState state) {
        this.id = id;
        this.state = state;
    }

    /** Up to a time, that time included. */
    public static List<Line> of(String id, Log log, long until) {
        List<Line> lines = new ArrayList<>();
        try (Fold fold = new Fold(log)) {
            Story story = new Story(id, fold.state());
            Connection carried = fold.state().connection(id);
            if (carried != null) {
                lines.add(new Line(
                        fold.state().sequence(),
                        fold.state().clock(),
                        "Checkpoint",
                        "on " + carried.placement() + " when the history that is kept begins"));
            }
            for (Optional<Fact> next = fold.peek();
                    next.isPresent() && next.get().time() <= until;
                    next = fold.peek()) {
                Fact fact = next.get();
                // Told before it is applied, as the state then is what explains it.
                String text = story.tell(fact);
                fold.step();
                if (text != null) {
                    lines.add(new Line(
                            fold.state().sequence(),
                            fact.time(),
                            fact.getClass().getSimpleName(),
                            text));
                }
            }
        }
        return lines;
    }

    private @Nullable String tell(Fact fact) {
        if (id.equals(Subjects.settledBy(fact))) {
            return settled(fact);
        }
        if (fact instanceof Fact.MoveStarted started && isOurs(started.move())) {
            Plan plan = planOf(started);
            return "plan " + plan.id() + " (" + plan.planner() + ") starts to " + verb(started.move()) + ", because "
                    + plan.reason() + forWhom(plan);
        } else if (fact instanceof Fact.MoveCompleted done && isOurs(done.move())) {
            return (done.move().kind().lights() ? "now on " + done.move().after() : "now dark")
                    + (done.darkMicros() > 0 ? ", after " + Times.seconds(done.darkMicros()) + " s of darkness" : "");
        } else if (fact instanceof Fact.MoveAbandoned abandoned && isOurs(abandoned.move())) {
            return "the move of plan " + abandoned.plan() + " is given up: " + Names.of(abandoned.cause())
                    + (abandoned.detail().isEmpty() ? "" : ", " + abandoned.detail());
        } else if (fact instanceof Fact.MoveRetried retried && isOurs(retried.move())) {
            return "the move of plan " + retried.plan() + " gets attempt " + retried.attempt() + ": "
                    + Names.of(retried.cause()) + ", " + retried.detail();
        } else if (fact instanceof Fact.AuditEnded audit) {
            return audit.mismatches().stream()
                    .filter(mismatch -> isOurs(mismatch.id()))
                    .map(mismatch -> "audit " + audit.audit() + " has it corrected: " + mismatch.describe())
                    .findFirst()
                    .orElse(null);
        } else if (fact instanceof Fact.RateChanged change && change.id().equals(id)) {
            return Names.of(change.status()) + ": it delivers " + change.deliveredGbps() + " of " + change.gbps()
                    + " Gb/s" + downLinks();
        }
        return fact instanceof Fact.Discrepancy alarm && alarm.id().equals(id)
                ? "the devices say: " + alarm.detail()
                : null;
    }

    private String settled(Fact fact) {
        if (fact instanceof Fact.Established established) {
            return (established.mirrored() ? "reported on " : "established on ") + established.placement();
        } else if (fact instanceof Fact.ServiceEstablished established) {
            return "established on the lightpaths "
                    + String.join(", ", established.service().lightpaths());
        } else if (fact instanceof Fact.Deferred deferred) {
            return "waits while plan " + deferred.plan() + " clears " + deferred.placement();
        } else if (fact instanceof Fact.Blocked blocked) {
            return "blocked (" + Names.of(blocked.reason()) + "): " + why(blocked);
        } else if (fact instanceof Fact.Discrepancy discrepancy) {
            return "not mirrored: " + discrepancy.detail();
        }
        return fact instanceof Fact.Forgotten ? "torn down, never having been served" : "torn down";
    }

    private String why(Fact.Blocked blocked) {
        if (state.underway().waiting(id) != null) {
            return "the plan did not make room in time";
        }
        String cause = switch (blocked.reason()) {
            case NO_ROUTE ->
                "no route, or too few disjoint ones, lead from " + blocked.source() + " to " + blocked.destination()
                        + downLinks();
            case OUT_OF_REACH -> "no modulation format reaches along any route";
            case NO_CAPACITY -> "no route has " + blocked.slots() + " free slots on every hop";
            case FRAGMENTATION ->
                "there are enough free slots, but not " + blocked.slots() + " side by side along a whole route";
        };
        CandidateRoutes routes = PluginContext.of(state.policy(), state.spec()).routes();
        routes.avoid(state.outage().links());
        return cause
                + routes.between(blocked.source(), blocked.destination()).stream()
                        .map(route -> "; " + route + " has " + state.taken().freeAlong(route) + " free, at most "
                                + widestAlong(route) + " in a row")
                        .collect(Collectors.joining());
    }

    private int widestAlong(Route route) {
        int width = 0;
        while (state.taken().firstFit(route, width + 1) != SpectrumView.NO_FIT) {
            width++;
        }
        return width;
    }

    private Plan planOf(Fact.OfPlan fact) {
        PlanRun run = state.underway().run(fact.plan());
        if (run == null) {
            throw new BrokenHistoryException("fact " + (state.sequence() + 1) + " is of no running plan");
        }
        return run.plan();
    }

    private String forWhom(Plan plan) {
        return state.underway().waiting().stream()
                .filter(waiting -> waiting.plan() == plan.id())
                .map(waiting -> " ('" + waiting.id() + "')")
                .collect(Collectors.joining());
    }

    private boolean isOurs(Move move) {
        return isOurs(move.connection());
    }

    private boolean isOurs(String connection) {
        Service service = state.service(id);
        return connection.equals(id) || (service != null && service.lightpaths().contains(connection));
    }

    private static String verb(Move move) {
        return switch (move.kind()) {
            case MOVE -> "move it to " + move.after();
            case PARK -> "park it on " + move.after();
            case SUSPEND -> "suspend it";
            case RESUME -> "light it on " + move.after();
            case RESTORE -> "restore it on " + move.after();
        };
    }

    private String downLinks() {
        Set<Integer> down = state.outage().links();
        return down.isEmpty()
                ? ""
                : down.stream().map(state.network()::describeLink).collect(Collectors.joining(", ", " (down: ", ")"));
    }
}
