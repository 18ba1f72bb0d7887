package io.flextwin.core.engine;

import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DisjointRoutes;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.Congestion;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Width;
import io.flextwin.core.state.TwinState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Serves, loads and ends protected services. */
final class ServiceAdmission {
    private final Ledger ledger;
    private final TwinState state;
    private final Congestion congestion;

    ServiceAdmission(Ledger ledger) {
        this.ledger = ledger;
        this.state = ledger.state();
        this.congestion = new Congestion(state.spec().slots());
    }

    /**
     * Serves the request whole or not at all. It is spread over as many link-disjoint routes as its scheme can use and
     * as fit: the shortest such set, or else the least congested.
     */
    void serve(Input.SetUp request, Protection protection, long now) {
        CandidateRoutes routes = ledger.algorithms().routes();
        int slots = Admission.nominalSlots(
                routes.between(request.source(), request.destination()), routes.widthOf(0, request.gbps()));
        BlockReason reason = BlockReason.NO_ROUTE;
        List<List<Route>> sets = new ArrayList<>(routeSets(request, protection, Fibre::km));
        sets.addAll(routeSets(request, protection, fibre -> congestion.price(fibre.number(), state.taken())));
        sets.sort(Comparator.comparingInt(set -> -set.size()));
        for (List<Route> set : sets) {
            List<Double> rates = protection.rates(request.gbps(), set.size());
            List<Placement> legs = new ArrayList<>();
            for (Route route : set) {
                Width width = routes.widthOf(0, rates.get(legs.size()));
                Placement leg = ledger.algorithms().rsa().assign(List.of(route), width, state.taken());
                if (leg == null) {
                    reason = reason.orNearer(BlockReason.of(List.of(route), width, state.taken()));
                    break;
                }
                legs.add(leg);
            }
            if (legs.size() == set.size()) {
                establish(request, protection, legs, slots, now);
                return;
            }
        }
        ledger.record(new Fact.Blocked(
                now, request.id(), request.source(), request.destination(), slots, reason, request.gbps()));
    }

    private List<List<Route>> routeSets(Input.SetUp request, Protection protection, ToDoubleFunction<Fibre> cost) {
        Network network = state.network();
        Set<Integer> down = state.outage().links();
        return DisjointRoutes.between(
                        network,
                        request.source(),
                        request.destination(),
                        protection.mostRoutes(),
                        fibre -> down.contains(network.linkOf(fibre.number()))
                                ? Double.POSITIVE_INFINITY
                                : cost.applyAsDouble(fibre))
                .stream()
                .filter(set -> set.size() >= protection.fewestRoutes())
                .toList();
    }

    private void establish(Input.SetUp request, Protection protection, List<Placement> legs, int slots, long now) {
        List<Double> rates = protection.rates(request.gbps(), legs.size());
        List<Service.Flow> flows = new ArrayList<>();
        int number = 0;
        for (Placement leg : legs) {
            String id;
            do {
                id = request.id() + "#" + ++number;
            } while (state.isInUse(id));
            double rate = rates.get(flows.size());
            ledger.record(new Fact.Established(now, id, leg, false, rate, true));
            flows.add(new Service.Flow(rate, List.of(id)));
        }
        Service service =
                new Service(request.id(), request.source(), request.destination(), request.gbps(), protection, flows);
        ledger.record(new Fact.ServiceEstablished(now, service, slots));
    }

    /** The design has passed its check. */
    void load(Design design, long now) {
        for (Lightpath lightpath : design.lightpaths()) {
            Placement block = state.spec().transmission().guarded(lightpath.placement());
            ledger.record(new Fact.Established(now, lightpath.id(), block, false, 0, true));
        }
        CandidateRoutes routes = ledger.algorithms().routes();
        for (Service service : design.services()) {
            List<Route> candidates = routes.between(service.source(), service.destination());
            ledger.record(new Fact.ServiceEstablished(
                    now, service, Admission.nominalSlots(candidates, routes.widthOf(0, service.gbps()))));
        }
    }

    /** Ends a service, and returns the lightpaths that no other rides on. */
    List<String> end(Service service, long now) {
        ledger.record(new Fact.ServiceReleased(now, service.id()));
        return service.lightpaths().stream()
                .filter(lightpath -> !state.isRidden(lightpath))
                .toList();
    }
}
