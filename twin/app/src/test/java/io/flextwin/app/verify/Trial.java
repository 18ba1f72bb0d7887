package io.flextwin.app.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.Micros;
import io.flextwin.core.engine.Solver;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Devices;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.devices.DeviceSimulator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** One seeded {@link Scenario}, run before the {@link Verifier}. */
final class Trial implements Twin.Listener {
    /** How long broken devices may take to agree, once traffic has ended. */
    private static final long PATIENCE = 2 * Micros.DAY;

    private final String name;
    private final Scenario scenario;
    private final Set<String> seen;
    private final Verifier verifier = new Verifier();
    private final DeviceSimulator simulator = new DeviceSimulator(DeviceSimulator.Observer.NONE);
    private final Deque<Input> answers = new ArrayDeque<>();

    /** {@code seen} is told what the run has covered, so that a test cannot pass by never meeting the hard cases. */
    Trial(long seed, String strategy, DeviceProfile profile, Set<String> seen) {
        this.name = strategy + " with seed " + seed + " and " + profile.faults();
        this.scenario = Scenario.of(seed, strategy, profile);
        this.seen = seen;
    }

    DeviceSimulator simulator() {
        return simulator;
    }

    List<Fact> facts() {
        return verifier.facts();
    }

    /** For devices that never fail, and so agree after every input. */
    TwinState run() {
        Twin twin = Twin.define(scenario.definition(), simulator, this, StateObserver.NONE);
        try {
            for (Input input : scenario.inputs()) {
                handle(twin, input);
                verifier.requireEquals(simulator);
            }
            verifier.requireAtRest();
            assertThat(twin.state().taken().usedSlots())
                    .as("slots held at the end")
                    .isZero();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(name + ": " + e.getMessage(), e);
        }
        return twin.state();
    }

    /**
     * Stops the traffic early, so that there are connections left to agree on, and waits for the devices to agree.
     *
     * @param devices the {@link #simulator}, or what stands before it
     */
    TwinState runUnderFaults(Devices devices) {
        Twin twin = Twin.define(scenario.definition(), devices, this, StateObserver.NONE);
        try {
            scenario.inputs().subList(0, scenario.inputs().size() * 2 / 3).forEach(input -> handle(twin, input));
            handle(twin, new Input.ChangePolicy(twin.state().clock(), Policy.of("ksp-ff", Policy.NO_DEFRAG)));
            comeToRest(twin);
            verifier.requireAtRest();
            assertThat(twin.state().underway().holds())
                    .as("slots held at the end")
                    .isEmpty();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(name + ": " + e.getMessage(), e);
        }
        return twin.state();
    }

    private void handle(Twin twin, Input input) {
        // The worker's answer comes some inputs later, when the network has changed.
        if (!answers.isEmpty() && input.time() % 5 == 0 && !(input instanceof Input.Tick)) {
            assertThat(twin.handle(answers.remove())).isEmpty();
        }
        verifier.onInput(input);
        assertThat(twin.handle(input)).isEmpty();
        verifier.requireEquals(twin.state());
    }

    /** The faults go on meanwhile. */
    private void comeToRest(Twin twin) {
        TwinState state = twin.state();
        long latest = state.clock() + PATIENCE;
        while (state.clock() < latest
                && !(state.underway().runs().isEmpty() && state.auditing().isSettled())) {
            handle(twin, new Input.Tick(state.clock() + state.spec().windowMicros()));
        }
        verifier.requireEquals(simulator);
        assertThat(state.auditing().isSettled()).as("the audits have ended").isTrue();
    }

    @Override
    public void onFact(long sequence, Fact fact) {
        verifier.onFact(sequence, fact);
        boolean inPlan = verifier.isPlanRunning() && !(fact instanceof Fact.Deferred);
        seen.add(fact.getClass().getSimpleName() + (inPlan ? " in a plan" : ""));
        if (fact instanceof Fact.MoveCompleted completed) {
            seen.add(completed.move().kind().name());
        } else if (fact instanceof Fact.MoveAbandoned abandoned) {
            seen.add(abandoned.cause().name());
        } else if (fact instanceof Fact.MoveRetried retried) {
            seen.add("retry after " + retried.cause());
        } else if (fact instanceof Fact.RateChanged change) {
            seen.add(change.status().name());
        } else if (fact instanceof Fact.PlanStarted started) {
            seen.add(started.plan().planner());
        } else if (fact instanceof Fact.AuditEnded ended) {
            seen.add(ended.outcome().name());
            ended.mismatches()
                    .forEach(mismatch -> seen.add(
                            mismatch.found() == null
                                    ? "missing"
                                    : mismatch.placement() == null ? "stray" : "misplaced"));
        }
    }

    @Override
    public void onPlanRequest(PlanRequest request) {
        answers.add(Solver.answer(request));
    }
}
