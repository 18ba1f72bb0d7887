package io.flextwin.app.run;

import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Solver;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.spectrum.SpectrumView;
import io.flextwin.formats.snapshot.SnapshotFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One plan for a snapshot, made by a twin in memory and carried out on its device simulator.
 *
 * @param plan empty if the planner found nothing to move
 * @param outcome what became of the request that room was to be made for, if there was one
 */
public record SinglePlan(
        SpectrumView before, SpectrumView after, Optional<Plan> plan, RunReport report, Optional<Fact> outcome) {
    /** {@code policy} has a trigger that fires at the first window's end, or for the request if there is one. */
    public static SinglePlan of(
            NetworkSpec spec, Policy policy, String name, SnapshotFile snapshot, Optional<Input.SetUp> request) {
        Policy idle = new Policy(
                        "ksp-ff",
                        Policy.NO_DEFRAG,
                        Map.of(),
                        policy.k(),
                        policy.pathOrder(),
                        policy.moveTimeoutMicros())
                .with(policy.limits());
        List<Fact> facts = new ArrayList<>();
        List<PlanRequest> toSolve = new ArrayList<>();
        Twin twin = LocalTwin.define(new Input.DefineNetwork(0, spec, idle), new Twin.Listener() {
            @Override
            public void onFact(long sequence, Fact fact) {
                facts.add(fact);
            }

            @Override
            public void onPlanRequest(PlanRequest asked) {
                toSolve.add(asked);
            }
        });
        // Advisory limits keep what is on a cut link where the snapshot has it.
        handle(twin, new Input.ChangePolicy(0, idle.with(new Limits(0, 0, false, Set.of(), true))), name);
        StartingState.inputs(spec, name, snapshot).forEach(input -> handle(twin, input, name));
        Set<String> pinned = new HashSet<>(policy.limits().pinned());
        pinned.addAll(twin.state().outage().impaired().keySet());
        Policy planning = policy.with(policy.limits().withPinned(pinned));
        handle(twin, new Input.ChangePolicy(0, planning), "the policy");
        SpectrumView before = twin.state().lit().copy();
        facts.clear();

        handle(twin, request.isPresent() ? request.get() : new Input.Tick(spec.windowMicros()), "the request");
        toSolve.forEach(asked -> handle(twin, Solver.answer(asked), "the proposal"));
        first(facts, Fact.PlanRejected.class).ifPresent(rejected -> {
            throw new IllegalStateException("the planner " + rejected.planner() + " failed: " + rejected.detail());
        });
        // With the trigger gone, time can pass for the plan without a second one starting.
        handle(twin, new Input.ChangePolicy(0, idle.with(planning.limits())), "the policy");
        while (!twin.state().underway().runs().isEmpty()) {
            handle(twin, new Input.Tick(twin.state().clock() + spec.windowMicros()), "the clock");
        }
        RunReport report = new RunReport(0);
        facts.forEach(report::add);
        return new SinglePlan(
                before,
                twin.state().lit(),
                first(facts, Fact.PlanStarted.class)
                        .map(Fact.PlanStarted::plan)
                        .or(() -> first(facts, Fact.PlanAdvised.class).map(Fact.PlanAdvised::plan)),
                report,
                facts.stream()
                        .filter(fact -> fact instanceof Fact.Established || fact instanceof Fact.Blocked)
                        .findFirst());
    }

    private static void handle(Twin twin, Input input, String what) {
        twin.handle(input).ifPresent(rejection -> {
            throw new BadInputException(what + ": " + rejection.detail());
        });
    }

    private static <T extends Fact> Optional<T> first(List<Fact> facts, Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
