package io.flextwin.core.engine;

import io.flextwin.core.event.Fact;

/** Hears each fact once the state has taken it in. */
@FunctionalInterface
public interface FactListener {
    /** {@code sequence} counts the network's facts from 1. */
    void onFact(long sequence, Fact fact);
}
