package io.flextwin.streams;

import static java.util.Objects.requireNonNull;

import io.flextwin.avro.LinkState;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.store.StoredDevices;
import io.flextwin.streams.store.StoredState;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import io.flextwin.streams.store.WindowHistory;
import java.util.BitSet;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One network's twin inside a Streams task: what it puts out goes to the topics, and what it changes to the stores. */
final class HostedTwin implements Twin.Listener {
    private final String network;
    private final Outputs outputs;
    private final StoredState stored;
    private final StoredDevices devices;
    private final WindowHistory windows;
    private final KeyValueStore<String, LinkState> links;
    private @Nullable Twin twin;
    private boolean infoChanged;

    HostedTwin(String network, ProcessorContext<String, Object> context) {
        this.network = network;
        this.outputs = new Outputs(context);
        this.stored = new StoredState(network, context);
        this.devices = new StoredDevices(network, context);
        this.windows = new WindowHistory(context);
        this.links = Tables.LINKS.in(context);
        this.twin = stored.restore()
                .map(state -> new Twin(state, devices.simulator(), this))
                .orElse(null);
    }

    boolean isDefined() {
        return twin != null;
    }

    Optional<Rejection> handle(Input input) {
        Optional<Rejection> rejection = twin == null ? define(input) : twin.handle(input);
        if (rejection.isEmpty()) {
            save(requireNonNull(twin).state());
        }
        return rejection;
    }

    private Optional<Rejection> define(Input input) {
        if (!(input instanceof Input.DefineNetwork definition)) {
            return Optional.of(new Rejection(
                    Rejection.Reason.UNKNOWN_NETWORK, "no network '" + network + "' is defined in this partition"));
        }
        Optional<Rejection> rejection = Twin.check(definition);
        if (rejection.isEmpty()) {
            twin = Twin.define(definition, devices.simulator(), this, stored);
        }
        return rejection;
    }

    @Override
    public void onFact(long sequence, Fact fact) {
        outputs.send(Topics.FACTS, network, new Sequenced<>(sequence, fact));
        if (fact instanceof Fact.WindowClosed closed) {
            windows.add(
                    network,
                    closed.window(),
                    requireNonNull(twin).state().spec().windowMicros());
            outputs.send(Topics.WINDOWS, network, closed.window());
            infoChanged = true;
        } else if (fact instanceof Fact.PlanStarted started) {
            outputs.send(Topics.PLANS, network, started.plan());
        } else if (fact instanceof Fact.PlanAdvised advised) {
            outputs.send(Topics.PLANS, network, advised.plan());
        } else if (fact instanceof Fact.NetworkDefined || fact instanceof Fact.PolicyChanged) {
            infoChanged = true;
        }
    }

    @Override
    public void onCommand(long sequence, DeviceCommand command) {
        outputs.send(Topics.MIGRATIONS, network, new Sequenced<>(sequence, command));
    }

    @Override
    public void onPlanRequest(PlanRequest request) {
        outputs.send(Topics.PLAN_REQUESTS, network, request);
    }

    private void save(TwinState state) {
        BitSet fibres = stored.save(state);
        devices.save();
        for (int fibre = fibres.nextSetBit(0); fibre >= 0; fibre = fibres.nextSetBit(fibre + 1)) {
            String key = Table.key(network, String.valueOf(fibre));
            LinkState link = LinkStates.of(network, fibre, state);
            links.put(key, link);
            outputs.send(Topics.LINK_STATE, key, link);
        }
        if (infoChanged) {
            outputs.send(Topics.NETWORKS, network, new NetworkInfo(state.spec(), state.policy(), state.clock()));
            infoChanged = false;
        }
    }
}
