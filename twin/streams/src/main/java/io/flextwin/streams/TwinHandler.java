package io.flextwin.streams;

import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ProcessorContext;

/** Hands each input to its network's twin, which is restored from the stores when it is first needed. */
final class TwinHandler implements GuardedProcessor.Handler<Input> {
    private final ProcessorContext<String, Object> context;
    private final Map<String, HostedTwin> twins = new HashMap<>();

    TwinHandler(ProcessorContext<String, Object> context) {
        this.context = context;
    }

    @Override
    public Optional<Rejection> handle(String network, Input input) {
        HostedTwin twin = twins.computeIfAbsent(network, id -> new HostedTwin(id, context));
        Optional<Rejection> rejection = twin.handle(input);
        if (!twin.isDefined()) {
            twins.remove(network);
        }
        return rejection;
    }
}
