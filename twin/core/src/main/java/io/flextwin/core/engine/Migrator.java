package io.flextwin.core.engine;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.Micros;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Fact.MoveAbandoned.Cause;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.MoveState;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlanProgress;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.migration.Relocation;
import io.flextwin.core.migration.Rollback;
import io.flextwin.core.migration.Sequencer;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.state.TwinState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries plans out, step by step, as the devices answer.
 *
 * <p>A move that is refused or times out is tried again. After its last attempt it is abandoned with all that depend on
 * it, and the others go on. If that leaves a connection dark, a rollback plan brings it back to its old place, which was
 * held for it.
 */
final class Migrator {
    static final int MOST_ATTEMPTS = 3;

    private final Ledger ledger;
    private final TwinState state;

    private @Nullable PlanProgress lastEnded;

    Migrator(Ledger ledger) {
        this.ledger = ledger;
        this.state = ledger.state();
    }

    /** The plan that has ended since the last call, if any has. */
    @Nullable
    PlanProgress takeLastEnded() {
        PlanProgress ended = lastEnded;
        lastEnded = null;
        return ended;
    }

    void start(Plan plan) {
        ledger.record(new Fact.PlanStarted(plan.time(), plan));
        proceed(requireNonNull(state.underway().run(plan.id())), plan.time());
    }

    void onDone(Input.MoveDone done, long now) {
        PlanRun run = awaiting(done.plan(), done.move(), done.attempt());
        if (run != null) {
            Move move = run.plan().move(done.move());
            ledger.record(new Fact.MoveCompleted(
                    now, done.plan(), done.move(), move, done.darkMicros(), done.planElapsedMicros()));
            proceed(run, now);
        }
    }

    void onRefused(Input.MoveRefused refused, long now) {
        PlanRun run = awaiting(refused.plan(), refused.move(), refused.attempt());
        if (run != null) {
            retryOrFail(run, refused.move(), Cause.REFUSED, refused.detail(), now);
            proceed(run, now);
        }
    }

    /** The plan, if that attempt is under way. An answer that comes late or twice finds none, and means nothing. */
    private @Nullable PlanRun awaiting(long plan, int move, int attempt) {
        PlanRun run = state.underway().run(plan);
        return run != null
                        && move >= 0
                        && move < run.plan().moves().size()
                        && run.stateOf(move) == MoveState.STARTED
                        && run.attemptOf(move) == attempt
                ? run
                : null;
    }

    /** When the next move times out or the next wait runs out, or {@link Long#MAX_VALUE}. */
    long nextDeadline() {
        long next = Long.MAX_VALUE;
        for (PlanRun run : state.underway().runs()) {
            next = Math.min(next, deadline(run));
        }
        for (Fact.Deferred request : state.underway().waiting()) {
            next = Math.min(next, deadline(request));
        }
        return next;
    }

    /** Just past the longest wait, so that a plan that ends exactly then still serves the request. */
    private long deadline(Fact.Deferred request) {
        return Math.max(state.clock(), request.time() + state.policy().limits().maxWaitMicros() + 1);
    }

    private long deadline(PlanRun run) {
        // A new policy may have a shorter time-out that has passed already.
        return run.hasMovesUnderWay()
                ? Math.max(state.clock(), run.waitingSince() + state.policy().moveTimeoutMicros())
                : Long.MAX_VALUE;
    }

    void timeOut(long now) {
        for (Fact.Deferred request : state.underway().waiting()) {
            if (deadline(request) <= now) {
                ledger.record(request.blockedAt(now));
            }
        }
        String detail = "no answer in " + Micros.toSeconds(state.policy().moveTimeoutMicros()) + " s";
        for (PlanRun run : state.underway().runs()) {
            if (deadline(run) <= now) {
                for (int move : run.in(MoveState.STARTED)) {
                    if (run.attemptedAt(move) + state.policy().moveTimeoutMicros() <= now) {
                        retryOrFail(run, move, Cause.TIMED_OUT, detail, now);
                    }
                }
                proceed(run, now);
            }
        }
    }

    /** Moves that depend on these lose nothing, as the teardown frees the slots that they wait for. */
    void cancelMovesOf(String connection, PlanRun run, long now) {
        run.openMovesOf(connection).forEach(move -> abandon(run, move, Cause.TORN_DOWN, "", now));
    }

    /** Gives up the moves and the waits that lead onto a link that is down. A rollback goes on, to where slots are held. */
    void avoidCut(long now) {
        CandidateRoutes routes = ledger.algorithms().routes();
        state.underway().waiting().stream()
                .filter(request -> !routes.isUp(request.placement().route()))
                .forEach(request -> ledger.record(request.blockedAt(now)));
        for (PlanRun run : state.underway().runs()) {
            if (run.plan().isRollback()) {
                continue;
            }
            for (int index = 0; index < run.plan().moves().size(); index++) {
                Move move = run.plan().move(index);
                MoveState soFar = run.stateOf(index);
                if (soFar.isOpen()
                        && move.kind().lights()
                        && !routes.isUp(move.after().route())) {
                    fail(
                            run,
                            index,
                            soFar == MoveState.STARTED ? Cause.CUT : Cause.DEPENDENCY,
                            "its target is cut",
                            now);
                }
            }
            proceed(run, now);
        }
    }

    /** Gives up the moves that have not started and that new limits forbid. A dark connection still comes back. */
    void obeyLimits(long now) {
        Limits limits = state.policy().limits();
        for (PlanRun run : state.underway().runs()) {
            for (int index : run.plan().isDefragmentation() ? run.in(MoveState.PENDING) : List.<Integer>of()) {
                Move move = run.plan().move(index);
                boolean forbidden = limits.advisory()
                        || limits.pinned().contains(move.connection())
                        || !(limits.reroute()
                                || move.after().route().equals(move.before().route()));
                if (forbidden && move.kind().frees() && run.stateOf(index) == MoveState.PENDING) {
                    fail(run, index, Cause.FORBIDDEN, "the limits have changed", now);
                }
            }
        }
    }

    /** Devices that never fail would give the same answer again. */
    private void retryOrFail(PlanRun run, int move, Cause cause, String detail, long now) {
        int attempt = run.attemptOf(move);
        if (attempt < MOST_ATTEMPTS && state.spec().devicesMayFail()) {
            Plan plan = run.plan();
            ledger.record(new Fact.MoveRetried(now, plan.id(), move, plan.move(move), attempt + 1, cause, detail));
        } else {
            fail(run, move, cause, detail, now);
        }
    }

    private void fail(PlanRun run, int move, Cause cause, String detail, long now) {
        abandon(run, move, cause, detail, now);
        Deque<Integer> lost = new ArrayDeque<>(List.of(move));
        while (!lost.isEmpty()) {
            int needed = lost.remove();
            for (int dependent : run.lostWith(needed)) {
                abandon(run, dependent, Cause.DEPENDENCY, "move " + needed + " was abandoned", now);
                lost.add(dependent);
            }
        }
    }

    private void abandon(PlanRun run, int move, Cause cause, String detail, long now) {
        Plan plan = run.plan();
        ledger.record(new Fact.MoveAbandoned(now, plan.id(), move, plan.move(move), cause, detail));
    }

    /** Once a step has ended, starts the next or ends the plan. */
    void proceed(PlanRun run, long now) {
        if (run.hasMovesUnderWay()) {
            return;
        }
        Plan plan = run.plan();
        List<Integer> step = run.nextStep();
        step.forEach(move -> ledger.record(new Fact.MoveStarted(now, plan.id(), move, plan.move(move))));
        // A rollback that has failed itself rests until the window closes, so that broken devices cause no storm.
        if (step.isEmpty() && (!plan.isRollback() || stranded(run).isEmpty())) {
            end(run, now);
        }
    }

    void retryRollbacks(long now) {
        for (PlanRun run : state.underway().runs()) {
            if (!run.hasMovesUnderWay()) {
                end(run, now);
            }
        }
    }

    private void end(PlanRun run, long now) {
        long id = run.plan().id();
        PlanProgress progress = run.progress();
        List<Relocation> stranded = stranded(run);
        ledger.record(new Fact.PlanEnded(now, id, progress.failed(), progress.latencyMicros()));
        for (Fact.Deferred request : state.underway().waiting().stream()
                .filter(waiting -> waiting.plan() == id)
                .toList()) {
            boolean roomWasMade = state.lit().isFree(request.placement())
                    && stranded.stream().noneMatch(back -> back.target().overlaps(request.placement()));
            ledger.record(roomWasMade ? request.servedAt(now) : request.blockedAt(now));
        }
        if (!stranded.isEmpty()) {
            List<List<Move>> steps = new Sequencer(ledger.algorithms().routes(), true).order(stranded, state.taken());
            start(new Plan(
                    state.lastPlan() + 1,
                    now,
                    Plan.ROLLBACK,
                    "plan " + id + " left a connection dark",
                    Map.of(),
                    PlannedMove.inOrder(steps)));
        }
        lastEnded = progress;
    }

    private List<Relocation> stranded(PlanRun run) {
        return Rollback.of(run, id -> requireNonNull(state.connection(id)));
    }
}
