package io.flextwin.streams.store;

import io.flextwin.avro.StoredControl;
import io.flextwin.avro.StoredUnserved;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One network's state, kept in the stores. Only what the facts have touched is written. */
public final class StoredState {
    private final String network;
    private final ProcessorContext<?, ?> context;
    private final KeyValueStore<String, NetworkInfo> definitions;
    private final KeyValueStore<String, StoredControl> control;
    private final KeyValueStore<String, Progress> progress;
    private final KeyValueStore<String, KeptPlan> plans;
    private final Rows<Connection> connections;
    private final Rows<StoredUnserved> unserved;
    private final Rows<PlanStatus> running;
    private final Rows<Service> services;
    private final Rows<Fact.RateChanged> impaired;
    private final Statistics statistics;
    private final List<Long> approved = new ArrayList<>();
    private Changes changes = new Changes();
    private long inputOffset;
    private @Nullable Policy savedPolicy;

    public StoredState(String network, ProcessorContext<?, ?> context) {
        this.network = network;
        this.context = context;
        this.definitions = Tables.DEFINITIONS.in(context);
        this.control = Tables.CONTROL.in(context);
        this.progress = Tables.PROGRESS.in(context);
        this.plans = Tables.PLANS.in(context);
        this.connections = new Rows<>(Tables.CONNECTIONS.in(context), network, Connection::id);
        this.unserved = new Rows<>(Tables.UNSERVED.in(context), network, StoredUnserved::getId);
        this.running = new Rows<>(
                Tables.RUNNING.in(context),
                network,
                status -> String.valueOf(status.plan().id()));
        this.services = new Rows<>(Tables.SERVICES.in(context), network, Service::id);
        this.impaired = new Rows<>(Tables.IMPAIRED.in(context), network, Fact.RateChanged::id);
        Progress soFar = progress.get(network);
        this.inputOffset = soFar == null ? -1 : soFar.inputOffset();
        this.statistics = soFar == null ? new Statistics() : soFar.statistics();
    }

    /** The state as it was last saved, whose {@link #changes} start afresh; empty if the network is not defined. */
    public Optional<TwinState> restore() {
        changes = new Changes();
        Optional<TwinState> restored = Checkpoints.read(network, Checkpoints.Source.of(context))
                .map(checkpoint -> new TwinState(checkpoint, changes));
        savedPolicy = restored.map(TwinState::policy).orElse(null);
        return restored;
    }

    public Changes changes() {
        return changes;
    }

    /** Of the last input that was accepted, or -1. */
    public long inputOffset() {
        return inputOffset;
    }

    /** To count in; it is saved with the rest. */
    public Statistics statistics() {
        return statistics;
    }

    /** Follows an input that was handled to its end, with its facts. */
    public void accept(long offset, List<Sequenced<Fact>> facts) {
        inputOffset = offset;
        for (Sequenced<Fact> fact : facts) {
            if (fact.value() instanceof Fact.PlanApproved approval) {
                approved.add(approval.plan());
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // A policy may be large, and is replaced only when it changes.
    public void save(TwinState state) {
        progress.put(network, new Progress(inputOffset, state.meters(), statistics));
        if (changes.control || savedPolicy == null) {
            control.put(network, StateCodecs.encode(state.control()));
            changes.control = false;
        }
        if (savedPolicy != state.policy()) {
            definitions.put(network, new NetworkInfo(state.spec(), state.policy(), state.clock()));
            savedPolicy = state.policy();
        }
        connections.save(changes.connections, state::connection, state::connections);
        unserved.save(
                changes.unserved,
                id -> unservedOf(id, state),
                () -> state.unserved().entrySet().stream()
                        .map(entry -> new StoredUnserved(entry.getKey(), entry.getValue()))
                        .toList());
        services.save(changes.services, state::service, state::services);
        Map<String, Fact.RateChanged> belowRate = state.outage().impaired();
        impaired.save(changes.impairments, belowRate::get, belowRate::values);
        savePlans(state);
    }

    private static @Nullable StoredUnserved unservedOf(String id, TwinState state) {
        Long since = state.unservedSince(id);
        return since == null ? null : new StoredUnserved(id, since);
    }

    private void savePlans(TwinState state) {
        List<String> ids = new ArrayList<>();
        changes.plans.forEach((id, run) -> {
            ids.add(String.valueOf(id));
            if (state.underway().run(id) == null && id > state.lastPlan() - Tables.PLANS_KEPT) {
                plans.put(Tables.planKey(network, id), new KeptPlan(run.status(), false));
            }
        });
        changes.plans.clear();
        running.save(
                ids,
                id -> {
                    PlanRun run = state.underway().run(Long.parseLong(id));
                    return run == null ? null : run.status();
                },
                () -> state.underway().runs().stream().map(PlanRun::status).toList());
        approved.forEach(this::markApproved);
        approved.clear();
    }

    private void markApproved(long plan) {
        KeptPlan kept = plans.get(Tables.planKey(network, plan));
        if (kept != null && kept.status().plan().id() == plan) {
            plans.put(Tables.planKey(network, plan), new KeptPlan(kept.status(), true));
        }
    }
}
