package io.flextwin.core.metrics;

import io.flextwin.core.event.Fact;
import io.flextwin.core.migration.Move;

/** Running {@link Totals}, counted from facts. */
public final class Tally {
    private final long[] counts;

    public Tally(Totals start) {
        this.counts = start.toArray();
    }

    public Totals totals() {
        return new Totals(counts);
    }

    public void count(Fact fact) {
        if (fact instanceof Fact.Established established) {
            add(Counter.REQUESTS, 1);
            add(Counter.REQUESTED_SLOTS, established.placement().slots());
        } else if (fact instanceof Fact.Released) {
            add(Counter.RELEASED, 1);
        } else if (fact instanceof Fact.Blocked blocked) {
            add(Counter.REQUESTS, 1);
            add(Counter.REQUESTED_SLOTS, blocked.slots());
            add(Counter.BLOCKED, 1);
            add(Counter.BLOCKED_SLOTS, blocked.slots());
            add(Counter.blockedFor(blocked.reason()), 1);
        } else if (fact instanceof Fact.MoveCompleted completed) {
            Move.Kind kind = completed.move().kind();
            add(Counter.MOVES, 1);
            add(Counter.RECONFIGURATIONS, kind.arrives() ? 1 : 0);
            add(Counter.DISRUPTED, kind.lights() ? 0 : 1);
            add(Counter.DARK_MICROS, completed.darkMicros());
        } else if (fact instanceof Fact.MoveAbandoned abandoned) {
            add(Counter.FAILED_MOVES, abandoned.cause().isFailure() ? 1 : 0);
        } else if (fact instanceof Fact.PlanStarted started) {
            add(Counter.OPERATIONS, started.plan().isRollback() ? 0 : 1);
        } else if (fact instanceof Fact.PlanEnded ended) {
            add(Counter.LATENCY_MICROS, ended.latencyMicros());
        } else if (fact instanceof Fact.Deferred deferred) {
            add(Counter.DEFERRED, 1);
            add(Counter.DEFERRED_SLOTS, deferred.placement().slots());
        } else if (fact instanceof Fact.Discrepancy) {
            add(Counter.DISCREPANCIES, 1);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private void add(Counter counter, long amount) {
        counts[counter.ordinal()] += amount;
    }
}
