package io.flextwin.core.engine;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Observation;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.defrag.Verdict;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.migration.Trimming;
import io.flextwin.core.network.Route;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.core.spectrum.Width;
import io.flextwin.core.state.Planning;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the trigger, then the planner, and hands what is sound and within the operator's limits to the {@link Migrator}. */
final class Defragmenter {
    /** After so long with no answer from the solver worker, the trigger may ask again. */
    static final long SOLVER_PATIENCE = Micros.HOUR;

    private final Ledger ledger;
    private final TwinState state;
    private final Migrator migrator;

    Defragmenter(Ledger ledger, Migrator migrator) {
        this.ledger = ledger;
        this.state = ledger.state();
        this.migrator = migrator;
    }

    void startTrigger(long now) {
        Algorithms.Defrag defrag = ledger.algorithms().defrag();
        if (defrag != null) {
            remember(Verdict.hold(defrag.trigger().start(observe(now))), now);
        }
    }

    void consider(Trigger.Occasion occasion, long now) {
        String reason = ask(occasion, now);
        if (reason != null) {
            plan(reason, null, now);
        }
    }

    /** Whether the request now waits for a plan that makes room for it. */
    boolean makeRoom(Input.SetUp request, List<Route> candidates, Width width, long now) {
        String reason = ask(Trigger.Occasion.BLOCK, now);
        if (reason == null) {
            return false;
        }
        long step = Math.max(1, state.spec().profile().moveMicros());
        int mostSteps = (int) Math.min(Integer.MAX_VALUE, limits().maxWaitMicros() / step);
        Placement room = plan(reason, new Snapshot.Demand(candidates, width, mostSteps), now);
        if (room != null) {
            ledger.record(new Fact.Deferred(now, request.id(), state.lastPlan(), room, request.gbps()));
        }
        return room != null;
    }

    /** Takes in the solver worker's answer, unless it has come before or a later one has. */
    void onProposal(Input.PlanProposed proposed, long now) {
        Planning planning = state.planning();
        if (proposed.request() <= planning.lastAnswered() || proposed.request() > planning.lastRequest()) {
            return;
        }
        Proposal whole = new Proposal(proposed.steps(), proposed.figures());
        Proposal kept = trim(whole, snapshot(null, now));
        ledger.record(new Fact.ProposalReceived(now, proposed.request(), whole.moves(), whole.moves() - kept.moves()));
        // An open request means that the strategy is still the one that made it.
        String planner = requireNonNull(ledger.algorithms().defrag()).plannerName();
        if (proposed.failure() != null) {
            ledger.record(new Fact.PlanRejected(now, planner, proposed.failure()));
        } else {
            launch(planner, proposed.reason(), kept, limits().advisory(), now);
        }
    }

    /** Starts what can still be made of an advised plan, within the other limits. */
    void onApproval(Plan advised, long now) {
        Proposal whole = new Proposal(advised.movesByStep(), advised.figures());
        Proposal kept = trim(whole, snapshot(null, now));
        ledger.record(new Fact.PlanApproved(now, advised.id(), whole.moves(), whole.moves() - kept.moves()));
        launch(advised.planner(), "plan " + advised.id() + " was approved", kept, false, now);
    }

    @Nullable
    Double bbpThreshold() {
        Algorithms.Defrag defrag = ledger.algorithms().defrag();
        return defrag == null ? null : defrag.trigger().bbpThreshold();
    }

    /** What the worker is sent for a fact that has just been applied. */
    PlanRequest requestFor(Fact.PlanRequested fact) {
        Snapshot snapshot = snapshot(null, fact.time());
        List<Placement> fixed = new ArrayList<>(state.underway().holds());
        state.connections().stream()
                .filter(connection -> !connection.dark() && snapshot.movable().find(connection.id()) == null)
                .forEach(connection -> fixed.add(connection.placement()));
        return new PlanRequest(
                fact.request(),
                fact.time(),
                fact.reason(),
                state.spec(),
                state.policy(),
                List.copyOf(snapshot.movable()),
                fixed,
                snapshot.mostMoves(),
                state.outage().links());
    }

    /** Why the trigger wants a plan, or null if it does not. */
    private @Nullable String ask(Trigger.Occasion occasion, long now) {
        Algorithms.Defrag defrag = ledger.algorithms().defrag();
        if (defrag == null || !defrag.trigger().isAskedAt(occasion, isBusy(now))) {
            return null;
        }
        Verdict verdict = defrag.trigger().consider(occasion, observe(now), state.triggerMemory());
        remember(verdict, now);
        return verdict.firedBecause();
    }

    private boolean isBusy(long now) {
        return !state.underway().runs().isEmpty() || awaitsSolver(now);
    }

    private boolean awaitsSolver(long now) {
        Planning planning = state.planning();
        return planning.lastRequest() > planning.lastAnswered() && now - planning.requestedAt() < SOLVER_PATIENCE;
    }

    /** Plans, and returns the room that a plan now running makes for the demand, if there is both. */
    private @Nullable Placement plan(String reason, Snapshot.@Nullable Demand demand, long now) {
        Algorithms.Defrag defrag = requireNonNull(ledger.algorithms().defrag());
        if (defrag.exact() && state.policy().solver() == SolverDrive.WORKER) {
            if (!RecordSizes.fits(state.connections())) {
                ledger.record(new Fact.PlanRejected(
                        now,
                        defrag.plannerName(),
                        "the connections are too many for one request to the solver worker"));
            } else if (!awaitsSolver(now)) {
                ledger.record(
                        new Fact.PlanRequested(now, state.planning().lastRequest() + 1, defrag.plannerName(), reason));
            }
            return null;
        }
        Snapshot snapshot = snapshot(demand, now);
        Proposal proposal;
        Placement room;
        try {
            proposal =
                    snapshot.mostMoves() == 0 ? Proposal.NONE : defrag.planner().plan(snapshot);
            if (proposal.steps().isEmpty()) {
                return null;
            }
            SpectrumView outcome = rehearse(proposal, snapshot);
            if (proposal.moves() > snapshot.mostMoves()
                    || !Trimming.forbidden(proposal.steps(), routes(), snapshot.movable())
                            .isEmpty()) {
                proposal = trim(proposal, snapshot);
                outcome = rehearse(proposal, snapshot);
            }
            room = demand == null ? null : roomFor(demand, proposal, outcome);
        } catch (RuntimeException e) {
            // A planner may be anyone's code, and traffic must go on without it.
            ledger.record(new Fact.PlanRejected(now, defrag.plannerName(), e.toString()));
            return null;
        }
        return launch(defrag.plannerName(), reason, proposal, limits().advisory(), now) ? room : null;
    }

    private @Nullable Placement roomFor(Snapshot.Demand demand, Proposal proposal, SpectrumView outcome) {
        if (proposal.steps().size() > demand.mostSteps()) {
            return null;
        }
        Placement offered = proposal.room();
        boolean fits = offered != null
                && demand.candidates().contains(offered.route())
                && offered.slots() == demand.width().on(offered.route())
                && outcome.isFree(offered);
        return fits ? offered : ledger.algorithms().rsa().assign(demand.candidates(), demand.width(), outcome);
    }

    /** Starts a plan, or only publishes it, and says whether one runs now. */
    private boolean launch(String planner, String reason, Proposal proposal, boolean advisory, long now) {
        if (proposal.steps().isEmpty()) {
            return false;
        }

        Plan plan = new Plan(
                state.lastPlan() + 1,
                now,
                planner,
                reason,
                proposal.figures(),
                PlannedMove.inOrder(proposal.steps()),
                advisory);
        if (!RecordSizes.fits(plan)) {
            ledger.record(new Fact.PlanRejected(
                    now,
                    planner,
                    "its " + proposal.moves() + " moves are too many for one record; cap the moves an hour"));
            return false;
        }
        if (advisory) {
            ledger.record(new Fact.PlanAdvised(now, plan));
        } else {
            migrator.start(plan);
        }
        return !advisory;
    }

    private SpectrumView rehearse(Proposal proposal, Snapshot snapshot) {
        return Rehearsal.of(proposal.steps(), routes(), snapshot.spectrum(), snapshot.movable());
    }

    private Proposal trim(Proposal proposal, Snapshot snapshot) {
        Proposal kept = new Proposal(
                Trimming.of(proposal.steps(), routes(), snapshot.spectrum(), snapshot.movable(), snapshot.mostMoves()),
                proposal.figures(),
                proposal.room());
        if (kept.moves() == proposal.moves()) {
            return kept;
        }
        // The planner's figures are of its whole plan, and this says that it is no longer that.
        Map<String, Double> figures = new HashMap<>(proposal.figures());
        figures.put("movesDropped", (double) (proposal.moves() - kept.moves()));
        return new Proposal(kept.steps(), figures, proposal.room());
    }

    private Snapshot snapshot(Snapshot.@Nullable Demand demand, long now) {
        int mostMoves =
                (int) Math.max(0, limits().movesPerHour() - state.planning().movesInHourTo(now));
        return new Snapshot(state.taken(), state.movable(), mostMoves, demand);
    }

    private CandidateRoutes routes() {
        return ledger.algorithms().routes();
    }

    private Limits limits() {
        return state.policy().limits();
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
