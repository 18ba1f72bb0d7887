package io.flextwin.core.engine;

import io.flextwin.core.event.Rejection;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Service;
import io.flextwin.core.protection.check.DesignCheck;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.core.state.TwinState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds why a design cannot be loaded into a network as it is now. */
final class LoadCheck {
    private LoadCheck() {}

    static @Nullable Rejection of(Design design, TwinState state) {
        Set<String> ids = new HashSet<>();
        Optional<String> badId = Stream.concat(
                        design.lightpaths().stream().map(Lightpath::id),
                        design.services().stream().map(Service::id))
                .filter(id -> !ids.add(id) || state.isInUse(id) || id.isEmpty() || id.length() > InputCheck.LONGEST_ID)
                .findFirst();
        if (badId.isPresent()) {
            return new Rejection(
                    Rejection.Reason.DUPLICATE_ID,
                    "the design's id '" + badId.get() + "' is in use, empty or too long");
        }
        String fault = faultOf(design, state);
        return fault == null ? null : new Rejection(Rejection.Reason.INVALID, "the design cannot be loaded: " + fault);
    }

    private static @Nullable String faultOf(Design design, TwinState state) {
        Spectrum spectrum = state.taken().copy();
        Map<String, Route> routes = new HashMap<>();
        for (Lightpath lightpath : design.lightpaths()) {
            Placement signal = lightpath.placement();
            Route route = signal.route();
            if (!state.network().carries(route)
                    || state.network().crosses(route, state.outage().links())) {
                return "lightpath '" + lightpath.id() + "' is on " + route + ", which is no path or has a link down";
            }
            if (!spectrum.isFree(signal)
                    || !spectrum.isFree(state.spec().transmission().guarded(signal))) {
                return "lightpath '" + lightpath.id() + "' finds " + signal + " or their guard band taken";
            }
            spectrum.cover(state.spec().transmission().guarded(signal));
            routes.put(lightpath.id(), route);
        }
        Set<String> unused = new TreeSet<>(routes.keySet());
        for (Service service : design.services()) {
            boolean sound = service.gbps() > 0
                    && service.gbps() <= Transmission.MAX_GBPS
                    && !service.source().equals(service.destination())
                    && Survival.deliveredBy(service, flow -> true) >= service.gbps()
                    && service.flows().stream()
                            .allMatch(flow -> flow.gbps() > 0 && leadsThrough(service, flow, routes));
            if (!sound) {
                return "the flows of service '" + service.id()
                        + "' do not carry its rate from its source to its destination";
            }
            service.lightpaths().forEach(unused::remove);
        }
        if (!unused.isEmpty()) {
            return "no service rides on lightpath '" + unused.iterator().next() + "'";
        }
        List<DesignProblem.Demand> demands = design.services().stream()
                .map(service -> new DesignProblem.Demand(
                        service.source(), service.destination(), service.gbps(), service.protection()))
                .toList();
        return DesignCheck.faultsOf(new DesignProblem(state.spec(), demands, DesignProblem.UNLIMITED_DEGREE), design)
                .stream()
                .findFirst()
                .orElse(null);
    }

    private static boolean leadsThrough(Service service, Service.Flow flow, Map<String, Route> routes) {
        String at = service.source();
        for (String lightpath : flow.lightpaths()) {
            Route route = routes.get(lightpath);
            if (route == null
                    || !(route.source().equals(at) || route.destination().equals(at))) {
                return false;
            }
            // In a duplex network a lightpath serves both directions.
            at = route.source().equals(at) ? route.destination() : route.source();
        }
        return at.equals(service.destination());
    }
}
