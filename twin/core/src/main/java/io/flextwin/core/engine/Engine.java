package io.flextwin.core.engine;

import io.flextwin.core.defrag.Trigger;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.migration.PlanProgress;
import io.flextwin.core.state.TwinState;
import org.jspecify.annotations.Nullable;

/**
 * Turns one network's inputs into facts. The same inputs always give the same facts.
 *
 * <p>Time is an argument and timers are events: before an input is handled, its host fires the timers that are due.
 * {@link Twin} is that host.
 */
final class Engine {
    /** An idle gap of more windows than this closes as one long window, so a jump in time costs no more than a day. */
    static final int MOST_IDLE_WINDOWS = 720;

    private final Ledger ledger;
    private final TwinState state;
    private final InputCheck check;
    private final Migrator migrator;
    private final Defragmenter defragmenter;
    private final ServiceAdmission services;
    private final Admission admission;
    private final Survival survival;
    private final Reconciler reconciler;

    Engine(TwinState state, FactListener listener) {
        this.state = state;
        this.ledger = new Ledger(state, listener);
        this.check = new InputCheck(state);
        this.migrator = new Migrator(ledger);
        this.defragmenter = new Defragmenter(ledger, migrator);
        this.services = new ServiceAdmission(ledger);
        this.admission = new Admission(ledger, defragmenter, migrator, services);
        this.survival = new Survival(ledger, migrator);
        this.reconciler = new Reconciler(ledger);
    }

    /** Follows the network's first fact. */
    void begin() {
        defragmenter.startTrigger(state.clock());
    }

    @Nullable
    Rejection check(Input input) {
        return check.of(input);
    }

    /** Whether a timer may be due by then. It is asked before every input, and seldom is. */
    boolean mayHaveTimerBy(long time) {
        return !state.underway().isEmpty()
                || time - state.windowStart() >= state.spec().windowMicros();
    }

    /** When the next timer is due, given that no input comes before {@code horizon}. */
    long nextTimer(long horizon) {
        return Math.min(windowEnd(horizon), migrator.nextDeadline());
    }

    void fireNextTimer(long horizon) {
        long end = windowEnd(horizon);
        long deadline = migrator.nextDeadline();
        if (deadline < end) {
            migrator.timeOut(deadline);
            followPlans(deadline);
            reconciler.followDoubt(deadline);
            return;
        }
        ledger.record(new Fact.WindowClosed(end, state.windowUntil(end, defragmenter.bbpThreshold())));
        reconciler.onWindow(end);
        migrator.retryRollbacks(end);
        followPlans(end);
        survival.review(true, end);
        defragmenter.consider(Trigger.Occasion.WINDOW, end);
    }

    private long windowEnd(long horizon) {
        long length = state.spec().windowMicros();
        long end = (state.clock() / length + 1) * length;
        return horizon - end > MOST_IDLE_WINDOWS * length && state.isWindowIdle() ? horizon - horizon % length : end;
    }

    /** Handles an input that has passed {@link #check}, once the timers up to its time have fired. */
    void handle(Input input) {
        long now = Math.max(input.time(), state.clock());
        if (input instanceof Input.SetUp setUp) {
            admission.serve(setUp, now);
        } else if (input instanceof Input.Teardown teardown) {
            admission.tearDown(teardown.id(), now);
        } else if (input instanceof Input.MoveDone done) {
            migrator.onDone(done, now);
        } else if (input instanceof Input.MoveRefused refused) {
            migrator.onRefused(refused, now);
        } else if (input instanceof Input.ReportSetUp report) {
            admission.mirror(report, now);
        } else if (input instanceof Input.PlanProposed proposed) {
            defragmenter.onProposal(proposed, now);
        } else if (input instanceof Input.ApprovePlan approval) {
            defragmenter.onApproval(approval.plan(), now);
        } else if (input instanceof Input.DeviceAlarm alarm) {
            ledger.record(new Fact.Discrepancy(now, alarm.id(), Fact.Discrepancy.Source.DEVICE, alarm.detail()));
        } else if (input instanceof Input.Inventory inventory) {
            reconciler.onInventory(inventory, now);
        } else if (input instanceof Input.ChangePolicy change) {
            adopt(change.policy(), now);
        } else if (input instanceof Input.DefineNetwork define) {
            adopt(define.policy(), now);
        } else if (input instanceof Input.LinkDown down) {
            survival.cut(down.link(), now);
        } else if (input instanceof Input.LinkUp up) {
            survival.repair(up.link(), now);
        } else if (input instanceof Input.LoadDesign load) {
            services.load(load.design(), state.clock());
        }
        followPlans(now);
        reconciler.followDoubt(now);
    }

    /** A plan that ends lets go of connections that a cut has hit. After a failure the next try waits for the window's end. */
    private void followPlans(long now) {
        PlanProgress ended = migrator.takeLastEnded();
        if (ended != null) {
            survival.review(!ended.failed(), now);
        }
    }

    PlanRequest requestFor(Fact.PlanRequested fact) {
        return defragmenter.requestFor(fact);
    }

    private void adopt(Policy policy, long now) {
        if (!policy.equals(state.policy())) {
            boolean sameStrategy = policy.hasStrategyOf(state.policy());
            ledger.record(new Fact.PolicyChanged(now, policy));
            migrator.obeyLimits(now);
            if (!sameStrategy) {
                defragmenter.startTrigger(now);
            }
        }
    }
}
