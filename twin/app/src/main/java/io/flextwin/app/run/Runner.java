package io.flextwin.app.run;

import io.flextwin.core.engine.FactListener;
import io.flextwin.core.event.Input;
import java.time.Duration;
import java.util.Iterator;
import java.util.function.LongConsumer;

/** Runs one network's inputs to their end. */
public interface Runner {
    /**
     * Defines the network, handles the inputs, and hands over every fact in order.
     *
     * @param progress hears how many set-ups are done, now and then; it may throw to end the run
     */
    Timing run(Input.DefineNetwork definition, Iterator<Input> inputs, FactListener facts, LongConsumer progress)
            throws InterruptedException;

    /** How long the twin took, with start-up and the making or reading of the inputs left out. */
    record Timing(long requests, Duration elapsed) {
        public double requestsPerSecond() {
            return requests * 1e9 / Math.max(1, elapsed.toNanos());
        }
    }
}
