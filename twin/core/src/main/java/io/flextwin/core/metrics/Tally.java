package io.flextwin.core.metrics;

import io.flextwin.core.Internal;
import io.flextwin.core.event.Fact;
import io.flextwin.core.migration.Move;
import io.flextwin.core.rsa.BlockReason;
import org.jspecify.annotations.Nullable;

/** Running {@link Totals}, counted from facts. */
@Internal
public final class Tally {
    private final long[] counts;

    public Tally(Totals start) {
        this.counts = start.toArray();
    }

    public Totals totals() {
        return new Totals(counts);
    }

    /** {@code decision} is {@link Decision#of} the fact. */
    public void count(Fact fact, @Nullable Decision decision) {
        if (decision != null) {
            count(decision);
        } else if (fact instanceof Fact.Released released) {
            add(Counter.RELEASED, released.ofService() ? 0 : 1);
        } else if (fact instanceof Fact.ServiceReleased) {
            add(Counter.RELEASED, 1);
        } else if (fact instanceof Fact.LinkCut) {
            add(Counter.CUTS, 1);
        } else if (fact instanceof Fact.RateChanged change) {
            count(change);
        } else if (fact instanceof Fact.MoveCompleted completed) {
            Move.Kind kind = completed.move().kind();
            add(Counter.MOVES, 1);
            add(Counter.RECONFIGURATIONS, kind.arrives() ? 1 : 0);
            add(Counter.DISRUPTED, kind.lights() ? 0 : 1);
            add(Counter.DARK_MICROS, completed.darkMicros());
        } else if (fact instanceof Fact.MoveAbandoned abandoned) {
            add(Counter.FAILED_MOVES, abandoned.cause().isFailure() ? 1 : 0);
        } else if (fact instanceof Fact.PlanStarted started) {
            add(Counter.OPERATIONS, started.plan().isDefragmentation() ? 1 : 0);
        } else if (fact instanceof Fact.PlanEnded ended) {
            add(Counter.LATENCY_MICROS, ended.latencyMicros());
        } else if (fact instanceof Fact.Deferred deferred) {
            add(Counter.DEFERRED, 1);
            add(
                    Counter.DEFERRED_MBPS,
                    Decision.mbps(Decision.nominalGbps(deferred.placement().slots(), deferred.gbps())));
        } else if (fact instanceof Fact.Discrepancy) {
            add(Counter.DISCREPANCIES, 1);
        } else if (fact instanceof Fact.MoveRetried) {
            add(Counter.RETRIED_MOVES, 1);
        } else if (fact instanceof Fact.AuditStarted) {
            add(Counter.AUDITS, 1);
        } else if (fact instanceof Fact.AuditEnded ended) {
            add(Counter.MISMATCHES, ended.mismatches().size());
        }
    }

    private void count(Decision decision) {
        add(Counter.REQUESTS, 1);
        add(Counter.REQUESTED_SLOTS, decision.slots());
        add(Counter.REQUESTED_MBPS, decision.mbps());
        BlockReason reason = decision.blockedFor();
        if (reason != null) {
            add(Counter.BLOCKED, 1);
            add(Counter.BLOCKED_SLOTS, decision.slots());
            add(Counter.BLOCKED_MBPS, decision.mbps());
            add(Counter.blockedFor(reason), 1);
        }
    }

    private void count(Fact.RateChanged change) {
        long mbps = Decision.mbps(
                change.status().isWhole() ? change.gbps() : change.toll().addedGbps());
        add(Counter.SLA_BREACHES, change.toll().firstBreach() ? 1 : 0);
        switch (change.status()) {
            case SQUEEZED -> add(Counter.SQUEEZED_MBPS, mbps);
            case RESTORED -> add(Counter.RESTORED_MBPS, mbps);
            case LOST -> add(Counter.LOST_MBPS, mbps);
            case RESTORING, REPAIRED -> {}
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private void add(Counter counter, long amount) {
        counts[counter.ordinal()] += amount;
    }
}
