package io.flextwin.core.protection.check;

import io.flextwin.core.network.Link;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Service;
import io.flextwin.core.protection.Service.Flow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The groomed layer: each demand's flows, what is left of them after each cut, and what the lightpaths must carry. */
final class ServiceCheck {
    private static final double GIGAHERTZ_A_SLOT = 12.5;
    private static final double ROUNDING = 1e-7;

    private record Traced(double gbps, BitSet links) {}

    private final DesignProblem problem;
    private final Design design;
    private final List<String> faults;
    private final Map<String, Lightpath> byId = new HashMap<>();
    private final Map<String, Double> carried = new HashMap<>();

    ServiceCheck(DesignProblem problem, Design design, List<String> faults) {
        this.problem = problem;
        this.design = design;
        this.faults = faults;
        design.lightpaths().forEach(lightpath -> byId.put(lightpath.id(), lightpath));
    }

    void check() {
        List<Demand> demands = problem.demands();
        List<Service> services = design.services();
        if (demands.size() != services.size()) {
            faults.add("there are " + services.size() + " services for " + demands.size() + " demands");
        }
        Set<String> ids = new HashSet<>();
        for (int at = 0; at < Math.min(demands.size(), services.size()); at++) {
            Service service = services.get(at);
            if (!ids.add(service.id())) {
                fault(service, "has the id of another");
            }
            if (!demands.get(at)
                    .equals(new Demand(
                            service.source(), service.destination(), service.gbps(), service.protection()))) {
                fault(service, "is not what demand " + (at + 1) + " asks for");
            }
            checkRates(service, trace(service));
        }
        design.lightpaths().forEach(this::checkCapacity);
    }

    /** The flows that arrive. */
    private List<Traced> trace(Service service) {
        List<Traced> arriving = new ArrayList<>();
        for (Flow flow : service.flows()) {
            BitSet links = new BitSet();
            String node = service.source();
            boolean chained = true;
            for (String id : flow.lightpaths()) {
                Lightpath lightpath = byId.get(id);
                if (lightpath == null) {
                    fault(service, "takes the unknown lightpath " + id);
                    chained = false;
                    continue;
                }
                Route route = lightpath.placement().route();
                chained &= route.source().equals(node);
                node = route.destination();
                route.fibres().stream()
                        .map(fibre -> LightpathCheck.linkOf(problem.spec(), fibre))
                        .filter(link -> link >= 0)
                        .forEach(links::set);
                carried.merge(id, flow.gbps(), Double::sum);
            }
            if (!(flow.gbps() > 0 && Double.isFinite(flow.gbps()))) {
                fault(service, "has a flow of " + flow.gbps() + " Gb/s");
            } else if (chained && node.equals(service.destination())) {
                arriving.add(new Traced(flow.gbps(), links));
            } else {
                fault(service, "has a flow that does not lead from end to end: " + flow.lightpaths());
            }
        }
        return arriving;
    }

    private void checkRates(Service service, List<Traced> flows) {
        double intact = flows.stream().mapToDouble(Traced::gbps).sum();
        if (exceeds(service.gbps(), intact)) {
            fault(service, "gets " + intact + " of its " + service.gbps() + " Gb/s");
        }
        double owed = service.gbps() - service.protection().beta() * service.gbps();
        List<Link> links = problem.spec().topology().links();
        for (int cut = 0; cut < links.size(); cut++) {
            double left = 0;
            boolean hit = false;
            for (Traced flow : flows) {
                if (flow.links().get(cut)) {
                    hit = true;
                } else {
                    left += flow.gbps();
                }
            }
            if (hit && exceeds(owed, left)) {
                fault(
                        service,
                        "keeps " + left + " of the promised " + owed + " Gb/s when link "
                                + links.get(cut).a() + " - " + links.get(cut).b() + " is cut");
            }
        }
    }

    private void checkCapacity(Lightpath lightpath) {
        double capacity = lightpath.placement().slots()
                * GIGAHERTZ_A_SLOT
                * lightpath.modulation().bitsPerHertz();
        double load = carried.getOrDefault(lightpath.id(), 0.0);
        if (exceeds(load, capacity)) {
            faults.add("lightpath " + lightpath.id() + " carries " + load + " Gb/s, above its capacity of " + capacity);
        }
    }

    private static boolean exceeds(double value, double limit) {
        return value > limit * (1 + ROUNDING);
    }

    private void fault(Service service, String what) {
        faults.add(
                "service " + service.id() + " from " + service.source() + " to " + service.destination() + " " + what);
    }
}
