package io.flextwin.app.run;

import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.FactListener;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.state.StateObserver;
import io.flextwin.devices.DeviceSimulator;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Hosts the twin in the calling thread, with no Kafka. */
public final class MemoryRunner implements Runner {
    @Override
    public Timing run(
            Input.DefineNetwork definition, Iterator<Input> inputs, FactListener facts, LongConsumer progress) {
        Twin twin = Twin.define(
                definition, new DeviceSimulator(DeviceSimulator.Observer.NONE), facts::onFact, StateObserver.NONE);
        return Batches.feed(
                inputs,
                input -> {
                    Optional<Rejection> rejection = twin.handle(input);
                    if (rejection.isPresent()) {
                        throw new BadInputException(
                                "the twin rejected an input: " + rejection.get().detail());
                    }
                },
                progress);
    }
}
