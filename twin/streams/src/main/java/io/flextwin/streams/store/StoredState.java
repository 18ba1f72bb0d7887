package io.flextwin.streams.store;

import io.flextwin.core.event.Fact;
import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Control;
import io.flextwin.core.state.Meters;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;

/** One network's state, kept in the stores: it notes what the facts touch, and writes only that. */
public final class StoredState implements StateObserver {
    /** How many of a network's latest plans can be queried. */
    public static final int PLANS_KEPT = 500;

    private final String network;
    private final ProcessorContext<?, ?> context;
    private final KeyValueStore<String, Service> services;
    private final KeyValueStore<String, Fact.RateChanged> impaired;
    private final KeyValueStore<String, Control> control;
    private final KeyValueStore<String, Meters> meters;
    private final KeyValueStore<String, Connection> connections;
    private final KeyValueStore<String, Long> unserved;
    private final KeyValueStore<String, PlanStatus> plans;

    private final Set<String> changedConnections = new LinkedHashSet<>();
    private final Set<String> changedUnserved = new LinkedHashSet<>();
    private final Set<PlanRun> changedPlans = new LinkedHashSet<>();
    private final Set<String> changedServices = new LinkedHashSet<>();
    private final Set<String> changedImpairments = new LinkedHashSet<>();
    private final List<Integer> changedLinks = new ArrayList<>();
    private final BitSet changedFibres = new BitSet();
    private boolean controlChanged;
    private long savedSequence;

    public StoredState(String network, ProcessorContext<?, ?> context) {
        this.network = network;
        this.context = context;
        this.impaired = Tables.IMPAIRED.in(context);
        this.services = Tables.SERVICES.in(context);
        this.control = Tables.CONTROL.in(context);
        this.meters = Tables.METERS.in(context);
        this.connections = Tables.CONNECTIONS.in(context);
        this.unserved = Tables.UNSERVED.in(context);
        this.plans = Tables.PLANS.in(context);
    }

    /** The state as it was last saved; empty if the network is not defined. */
    public Optional<TwinState> restore() {
        Optional<TwinState> state = Checkpoints.read(network, new Checkpoints.Source() {
                    @Override
                    public <V> ReadOnlyKeyValueStore<String, V> open(Table<V> table) {
                        return table.in(context);
                    }
                })
                .map(checkpoint -> new TwinState(checkpoint, this));
        savedSequence = state.map(TwinState::sequence).orElse(0L);
        return state;
    }

    /** Writes what has changed since the last call, and returns the fibres whose slots may have. */
    public BitSet save(TwinState state) {
        synchronized (Checkpoints.lockOf(network)) {
            write(state);
        }
        changedLinks.forEach(
                link -> state.network().fibresOf(link).forEach(fibre -> changedFibres.set(fibre.number())));
        changedLinks.clear();
        BitSet fibres = (BitSet) changedFibres.clone();
        changedFibres.clear();
        return fibres;
    }

    private void write(TwinState state) {
        if (savedSequence == 0) {
            controlChanged = true;
            changedFibres.set(0, state.network().fibreCount());
        }
        if (state.sequence() != savedSequence) {
            meters.put(network, state.meters());
            savedSequence = state.sequence();
        }
        if (controlChanged) {
            control.put(network, state.control());
            controlChanged = false;
        }
        changedConnections.forEach(id -> connections.put(Table.key(network, id), state.connection(id)));
        changedConnections.clear();
        changedUnserved.forEach(id -> unserved.put(Table.key(network, id), state.unservedSince(id)));
        changedUnserved.clear();
        changedPlans.forEach(run -> save(run.status(), state));
        changedPlans.clear();
        changedServices.forEach(id -> services.put(Table.key(network, id), state.service(id)));
        changedServices.clear();
        changedImpairments.forEach(id ->
                impaired.put(Table.key(network, id), state.outage().impaired().get(id)));
        changedImpairments.clear();
    }

    private void save(PlanStatus status, TwinState state) {
        long id = status.plan().id();
        boolean ended = status.progress().ended();
        plans.put(Tables.planKey(network, id), ended && id <= state.lastPlan() - PLANS_KEPT ? null : status);
        if (ended && id > PLANS_KEPT && state.run(id - PLANS_KEPT) == null) {
            plans.put(Tables.planKey(network, id - PLANS_KEPT), null);
        }
        for (PlannedMove planned : status.plan().moves()) {
            spectrumChanged(planned.move().before().route());
            spectrumChanged(planned.move().after().route());
        }
    }

    @Override
    public void controlChanged() {
        controlChanged = true;
    }

    @Override
    public void connectionChanged(String id) {
        changedConnections.add(id);
    }

    @Override
    public void unservedChanged(String id) {
        changedUnserved.add(id);
    }

    @Override
    public void spectrumChanged(Route route) {
        for (int hop = 0; hop < route.hops(); hop++) {
            changedFibres.set(route.fibre(hop));
        }
    }

    @Override
    public void planChanged(PlanRun run) {
        changedPlans.add(run);
    }

    @Override
    public void serviceChanged(String id) {
        changedServices.add(id);
    }

    @Override
    public void linkChanged(int link) {
        changedLinks.add(link);
    }

    @Override
    public void impairmentChanged(String id) {
        changedImpairments.add(id);
    }
}
