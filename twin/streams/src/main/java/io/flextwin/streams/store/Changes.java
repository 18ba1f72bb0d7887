package io.flextwin.streams.store;

import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.state.StateObserver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the facts have touched: entries since they were last saved, and fibres since they were last published. */
public final class Changes implements StateObserver {
    final List<String> connections = new ArrayList<>();
    final List<String> unserved = new ArrayList<>();
    final List<String> services = new ArrayList<>();
    final List<String> impairments = new ArrayList<>();
    final Map<Long, PlanRun> plans = new LinkedHashMap<>();
    boolean control;

    private final BitSet fibres = new BitSet();
    private final Set<Integer> links = new LinkedHashSet<>();
    private final Set<PlanRun> plansHoldingSlots = new LinkedHashSet<>();
    private boolean allFibres = true;

    /** The fibres whose slots may have changed since the last call; at first, all. */
    public BitSet takeFibres(Network network) {
        fibres.set(0, allFibres ? network.fibreCount() : 0);
        links.forEach(link -> network.fibresOf(link).forEach(fibre -> fibres.set(fibre.number())));
        for (PlanRun run : plansHoldingSlots) {
            for (PlannedMove planned : run.plan().moves()) {
                spectrumChanged(planned.move().before().route());
                spectrumChanged(planned.move().after().route());
            }
        }
        BitSet taken = (BitSet) fibres.clone();
        allFibres = false;
        links.clear();
        plansHoldingSlots.clear();
        fibres.clear();
        return taken;
    }

    @Override
    public void controlChanged() {
        control = true;
    }

    @Override
    public void connectionChanged(String id) {
        connections.add(id);
    }

    @Override
    public void unservedChanged(String id) {
        unserved.add(id);
    }

    @Override
    public void serviceChanged(String id) {
        services.add(id);
    }

    @Override
    public void impairmentChanged(String id) {
        impairments.add(id);
    }

    @Override
    public void planChanged(PlanRun run) {
        plans.put(run.plan().id(), run);
        plansHoldingSlots.add(run);
    }

    @Override
    public void linkChanged(int link) {
        links.add(link);
    }

    @Override
    public void spectrumChanged(Route route) {
        for (int hop = 0; hop < route.hops(); hop++) {
            fibres.set(route.fibre(hop));
        }
    }
}
