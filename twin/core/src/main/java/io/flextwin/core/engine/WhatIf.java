package io.flextwin.core.engine;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.migration.MoveState;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a cut would do.
 *
 * @param link by its place in the topology
 * @param outcomes how each connection or service that it touches would end up, once restoration is done
 */
public record WhatIf(int link, boolean alreadyDown, List<Fact.RateChanged> outcomes) {
    /** Cuts the link in a copy of the network, with the twin's own engine and devices that answer at once. */
    public static WhatIf of(Checkpoint network, int link) {
        TwinState state = new TwinState(network, StateObserver.NONE);
        Map<String, Fact.RateChanged> latest = new TreeMap<>();
        Deque<Input> inputs = new ArrayDeque<>(List.of(new Input.LinkDown(0, link)));
        for (PlanRun run : state.underway().runs()) {
            run.in(MoveState.STARTED)
                    .forEach(move ->
                            inputs.add(new Input.MoveDone(0, run.plan().id(), move, run.attemptOf(move), 0, 0)));
        }
        Engine engine = new Engine(state, (sequence, fact) -> {
            if (fact instanceof Fact.RateChanged change) {
                latest.put(change.id(), change);
            } else if (fact instanceof Fact.MoveStarted started) {
                inputs.add(new Input.MoveDone(0, started.plan(), started.index(), 1, 0, 0));
            }
        });
        Rejection rejection = engine.check(inputs.element());
        if (rejection != null) {
            throw new BadInputException(rejection.detail());
        }
        while (!inputs.isEmpty()) {
            engine.handle(inputs.remove());
        }
        return new WhatIf(link, network.control().downLinks().contains(link), List.copyOf(latest.values()));
    }

    /** The rate of those that would end up so; for the squeezed, what they would give up. */
    public double gbps(Fact.RateChanged.Status status) {
        return outcomes.stream()
                .filter(outcome -> outcome.status() == status)
                .mapToDouble(Fact.RateChanged::affectedGbps)
                .sum();
    }

    public long slaBreaches() {
        return outcomes.stream().filter(Fact.RateChanged::slaBreach).count();
    }
}
