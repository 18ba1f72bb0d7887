package io.flextwin.core.engine;

import io.flextwin.core.event.Fact;
import io.flextwin.core.state.TwinState;

/** What the engine's parts share: the state, the one way to change it, and the algorithms of its policy. */
final class Ledger {
    private final TwinState state;
    private final FactListener listener;
    private Algorithms algorithms;

    Ledger(TwinState state, FactListener listener) {
        this.state = state;
        this.listener = listener;
        this.algorithms = resolve();
    }

    TwinState state() {
        return state;
    }

    Algorithms algorithms() {
        return algorithms;
    }

    void record(Fact fact) {
        state.apply(fact);
        if (fact instanceof Fact.PolicyChanged) {
            algorithms = resolve();
        } else if (fact instanceof Fact.LinkCut || fact instanceof Fact.LinkRepaired) {
            algorithms.routes().avoid(state.outage().links());
        }
        listener.onFact(state.sequence(), fact);
    }

    private Algorithms resolve() {
        Algorithms resolved = Algorithms.of(state.policy(), state.spec());
        resolved.routes().avoid(state.outage().links());
        return resolved;
    }
}
