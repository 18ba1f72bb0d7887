package io.flextwin.app.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.engine.Solver;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.devices.DeviceSimulator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every strategy, on seeded random networks, before the one {@link Verifier}. */
class StrategyPropertiesTest {
    private static final int SEEDS = Integer.getInteger("verify.seeds", 20);

    static Stream<String> strategies() {
        return Strategy.names().stream();
    }

    @ParameterizedTest
    @MethodSource("strategies")
    void nothingOverlapsOrIsLostAndAllViewsAgree(String strategy) {
        Set<String> seen = new TreeSet<>();
        for (long seed = 0; seed < seedsFor(strategy); seed++) {
            DeviceProfile profile = seed % 4 == 0 ? DeviceProfile.HOP_TUNING : DeviceProfile.SLOW;
            TwinState end = run(seed, strategy, profile, false, seen);

            assertThat(end.totals().get(Counter.FAILED_MOVES))
                    .as("failed moves, seed %d", seed)
                    .isZero();
        }
        assertThat(seen).contains("Established", "Blocked", "Released", "Forgotten", "Discrepancy");
        if (!strategy.equals(Policy.NO_DEFRAG)) {
            assertThat(seen).contains("Established in a plan", "Released in a plan", "MOVE");
        }
        if (strategy.startsWith("df-")) {
            assertThat(seen).contains("TORN_DOWN", "PARK", "SUSPEND", "RESUME");
        }
    }

    @Test
    void theSameHoldsWhenDevicesRefuseOrStaySilent() {
        Set<String> seen = new TreeSet<>();
        strategies()
                .forEach(strategy -> LongStream.range(0, seedsFor(strategy) / 3)
                        .forEach(seed -> run(seed, strategy, DeviceProfile.SLOW, true, seen)));

        assertThat(seen)
                .contains(
                        "REFUSED",
                        "TIMED_OUT",
                        "DEPENDENCY",
                        "rollback",
                        "Deferred",
                        "CUT",
                        "RESTORE",
                        "LinkCut in a plan",
                        "SQUEEZED",
                        "LOST",
                        "RESTORED",
                        "REPAIRED");
    }

    /** An exact planner is a hundred times slower. */
    private static int seedsFor(String strategy) {
        return Strategy.find(strategy)
                        .filter(pair -> Planner.PROVIDERS.get(pair.planner()).isExact())
                        .isPresent()
                ? SEEDS / 5
                : SEEDS;
    }

    private static TwinState run(
            long seed, String strategy, DeviceProfile profile, boolean unreliable, Set<String> seen) {
        Scenario scenario = Scenario.of(seed, strategy, profile);
        Verifier verifier = new Verifier();
        DeviceSimulator simulator = new DeviceSimulator(DeviceSimulator.Observer.NONE);
        Deque<Input> answers = new ArrayDeque<>();
        Twin.Listener listener = new Twin.Listener() {
            @Override
            public void onFact(long sequence, Fact fact) {
                verifier.onFact(sequence, fact);
                note(fact, verifier.isPlanRunning(), seen);
            }

            @Override
            public void onPlanRequest(PlanRequest request) {
                answers.add(Solver.answer(request));
            }
        };
        Twin twin = Twin.define(
                scenario.definition(),
                unreliable ? new UnreliableDevices(simulator, seed) : simulator,
                listener,
                StateObserver.NONE);
        try {
            for (Input input : scenario.inputs()) {
                // The worker's answer comes some inputs later, when the network has changed.
                if (!answers.isEmpty() && input.time() % 5 == 0 && !(input instanceof Input.Tick)) {
                    assertThat(twin.handle(answers.remove())).isEmpty();
                }
                verifier.onInput(input);
                assertThat(twin.handle(input)).isEmpty();
                verifier.requireEquals(twin.state());
                if (!unreliable || !verifier.isPlanRunning()) {
                    verifier.requireEquals(simulator);
                }
            }
            verifier.requireAtRest();
            assertThat(twin.state().taken().usedSlots())
                    .as("slots held at the end")
                    .isZero();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(strategy + " with seed " + seed + ": " + e.getMessage(), e);
        }
        return twin.state();
    }

    /** Notes what the runs have covered, so that a test cannot pass by never meeting the hard cases. */
    private static void note(Fact fact, boolean inPlan, Set<String> seen) {
        seen.add(fact.getClass().getSimpleName() + (inPlan && !(fact instanceof Fact.Deferred) ? " in a plan" : ""));
        if (fact instanceof Fact.MoveCompleted completed) {
            seen.add(completed.move().kind().name());
        } else if (fact instanceof Fact.MoveAbandoned abandoned) {
            seen.add(abandoned.cause().name());
        } else if (fact instanceof Fact.RateChanged change) {
            seen.add(change.status().name());
        } else if (fact instanceof Fact.PlanStarted started) {
            seen.add(started.plan().planner());
        }
    }
}
