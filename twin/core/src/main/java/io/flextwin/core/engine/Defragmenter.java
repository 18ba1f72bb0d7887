package io.flextwin.core.engine;

import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.state.TwinState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the trigger, then the planner, and hands a sound plan to the {@link Migrator}. One plan runs at a time. */
final class Defragmenter {
    private final Ledger ledger;
    private final TwinState state;
    private final Migrator migrator;

    Defragmenter(Ledger ledger, Migrator migrator) {
        this.ledger = ledger;
        this.state = ledger.state();
        this.migrator = migrator;
    }

    /** A plan that has started, and the spectrum that it will leave. */
    private record Started(long plan, SpectrumView outcome) {}

    void startTrigger(long now) {
        Algorithms.Defrag defrag = ledger.algorithms().defrag();
        if (defrag != null) {
            remember(Verdict.hold(defrag.trigger().start(observe(now))), now);
        }
    }

    void consider(Trigger.Occasion occasion, long now) {
        planIfTriggered(occasion, now);
    }

    /** Whether the request now waits for a plan that makes room for it. */
    boolean makeRoom(Input.SetUp request, List<Route> candidates, long now) {
        Started started = planIfTriggered(Trigger.Occasion.BLOCK, now);
        if (started == null) {
            return false;
        }
        Placement room = ledger.algorithms().rsa().assign(candidates, request.slots(), started.outcome());
        if (room != null) {
            ledger.record(new Fact.Deferred(now, request.id(), started.plan(), room));
        }
        return room != null;
    }

    private @Nullable Started planIfTriggered(Trigger.Occasion occasion, long now) {
        Algorithms.Defrag defrag = ledger.algorithms().defrag();
        if (defrag == null
                || defrag.trigger().occasion() != occasion
                || !state.runs().isEmpty()) {
            return null;
        }
        Verdict verdict = defrag.trigger().consider(observe(now), state.triggerMemory());
        remember(verdict, now);
        String reason = verdict.firedBecause();
        return reason == null ? null : plan(defrag, reason, now);
    }

    private @Nullable Started plan(Algorithms.Defrag defrag, String reason, long now) {
        Snapshot snapshot = new Snapshot(state.taken(), List.copyOf(state.connections()));
        Proposal proposal;
        SpectrumView outcome;
        try {
            proposal = defrag.planner().plan(snapshot);
            outcome = Rehearsal.of(proposal.steps(), state.network(), snapshot.spectrum(), snapshot.movable());
        } catch (RuntimeException e) {
            // A planner may be anyone's code, and traffic must go on without it.
            ledger.record(new Fact.PlanRejected(now, defrag.plannerName(), e.toString()));
            return null;
        }
        return proposal.steps().isEmpty()
                ? null
                : new Started(migrator.start(defrag.plannerName(), reason, proposal, now), outcome);
    }

    private void remember(Verdict verdict, long now) {
        if (verdict.firedBecause() != null || !verdict.memory().equals(state.triggerMemory())) {
            ledger.record(new Fact.TriggerAdvanced(now, verdict.memory(), verdict.firedBecause()));
        }
    }

    private Observation observe(long now) {
        return new Observation(now / state.spec().windowMicros(), state.lit().utilization(), state.totals());
    }
}
