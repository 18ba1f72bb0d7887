package io.flextwin.core.state;

import io.flextwin.core.event.Fact;
import io.flextwin.core.migration.MoveState;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.spectrum.Placement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plans that are running, and the set-ups that wait for them. Mostly there are none. */
public final class Underway {
    private final Map<Long, PlanRun> runs = new LinkedHashMap<>();
    private final Map<String, Fact.Deferred> waiting = new LinkedHashMap<>();

    Underway(List<PlanStatus> plans, List<Fact.Deferred> setUps) {
        plans.forEach(status -> add(new PlanRun(status)));
        setUps.forEach(this::add);
    }

    public boolean isEmpty() {
        return runs.isEmpty() && waiting.isEmpty();
    }

    /** Oldest first. */
    public List<PlanRun> runs() {
        return runs.isEmpty() ? List.of() : List.copyOf(runs.values());
    }

    public @Nullable PlanRun run(long plan) {
        return runs.get(plan);
    }

    /** The running plan that a connection is part of, if any. */
    public @Nullable PlanRun runOf(String connection) {
        if (!runs.isEmpty()) {
            for (PlanRun run : runs.values()) {
                if (run.involves(connection)) {
                    return run;
                }
            }
        }
        return null;
    }

    /** Oldest first. */
    public List<Fact.Deferred> waiting() {
        return waiting.isEmpty() ? List.of() : List.copyOf(waiting.values());
    }

    public Fact.@Nullable Deferred waiting(String id) {
        return waiting.isEmpty() ? null : waiting.get(id);
    }

    /** The blocks that both hold. They may overlap each other and lit ones. */
    public List<Placement> holds() {
        List<Placement> held = new ArrayList<>();
        runs.values().forEach(run -> held.addAll(run.holds()));
        waiting.values().forEach(deferred -> held.add(deferred.placement()));
        return held;
    }

    /** The connections whose move has started and not ended. */
    public Set<String> moving() {
        Set<String> ids = new LinkedHashSet<>();
        for (PlanRun run : runs.values()) {
            run.in(MoveState.STARTED)
                    .forEach(move -> ids.add(run.plan().move(move).connection()));
        }
        return ids;
    }

    void add(PlanRun run) {
        runs.put(run.plan().id(), run);
    }

    void add(Fact.Deferred setUp) {
        waiting.put(setUp.id(), setUp);
    }

    /** Returns the plan that the fact has advanced, or ended. */
    PlanRun apply(Fact.OfPlan fact, long now) {
        PlanRun run = runs.get(fact.plan());
        if (run == null) {
            throw new IllegalStateException(fact + " is of no running plan");
        }
        if (fact instanceof Fact.MoveStarted started) {
            run.start(started.index(), now);
        } else if (fact instanceof Fact.MoveRetried retried) {
            run.retry(retried.index(), retried.attempt(), now);
        } else if (fact instanceof Fact.MoveCompleted completed) {
            run.complete(completed.index(), completed.planElapsedMicros());
        } else if (fact instanceof Fact.MoveAbandoned abandoned) {
            run.abandon(abandoned.index(), abandoned.cause().isFailure());
        } else {
            run.end();
            runs.remove(fact.plan());
        }
        return run;
    }

    /** Returns the set-up, if it was waiting. */
    Fact.@Nullable Deferred stopWaiting(String id) {
        return waiting.isEmpty() ? null : waiting.remove(id);
    }
}
