package io.flextwin.streams.twin;

import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.schemas.SerdeFactory;
import io.flextwin.streams.processor.GuardedProcessor;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.streams.processor.api.ProcessorContext;

/** Hands each input to its network's twin. All links are published again at a start, so a crash loses none. */
public final class TwinHandler implements GuardedProcessor.Handler<Input> {
    private final ProcessorContext<String, Object> context;
    private final Checkpointer checkpointer;
    private final Map<String, HostedTwin> twins = new HashMap<>();
    private final Set<HostedTwin> unsaved = new LinkedHashSet<>();
    private final Set<HostedTwin> withStaleLinks = new LinkedHashSet<>();

    public TwinHandler(ProcessorContext<String, Object> context, SerdeFactory serdes) {
        this.context = context;
        this.checkpointer = new Checkpointer(context, serdes);
        List<String> networks = new ArrayList<>();
        Table.scanAll(Tables.PROGRESS.in(context), (network, progress) -> networks.add(network));
        for (String network : networks) {
            HostedTwin twin = new HostedTwin(network, context);
            twins.put(network, twin);
            checkpointer.restored(network, twin);
            withStaleLinks.add(twin);
        }
    }

    @Override
    public Optional<Rejection> handle(GuardedProcessor.Origin origin, Input input) {
        String network = origin.network();
        HostedTwin twin = twins.computeIfAbsent(network, id -> new HostedTwin(id, context));
        Optional<Rejection> rejection = twin.handle(origin, input);
        if (!twin.isDefined()) {
            twins.remove(network);
            return rejection;
        }
        unsaved.add(twin);
        withStaleLinks.add(twin);
        if (rejection.isEmpty()) {
            checkpointer.handled(network, twin);
        }
        return rejection;
    }

    @Override
    public void save() {
        unsaved.forEach(HostedTwin::save);
        unsaved.clear();
    }

    @Override
    public void endRound() {
        withStaleLinks.forEach(HostedTwin::publishLinks);
        withStaleLinks.clear();
    }

    @Override
    public void close() {
        checkpointer.close();
    }
}
