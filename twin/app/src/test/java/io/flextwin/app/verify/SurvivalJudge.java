package io.flextwin.app.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.event.Fact;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.migration.Move;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Placement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Works out from the placements alone what every connection and service delivers, and holds the facts to that. */
final class SurvivalJudge {
    private final NetworkSpec spec;
    private final Map<String, Placement> carried;
    private final Set<Integer> down = new HashSet<>();
    private final Map<String, Double> rates = new HashMap<>();
    private final Set<String> lightpaths = new HashSet<>();
    private final Map<String, Service> services = new HashMap<>();
    private final Map<String, Double> toldDelivered = new HashMap<>();

    SurvivalJudge(NetworkSpec spec, Map<String, Placement> carried) {
        this.spec = spec;
        this.carried = carried;
    }

    void onFact(Fact fact) {
        if (fact instanceof Fact.Established established) {
            rates.put(established.id(), established.gbps());
            if (established.ofService()) {
                lightpaths.add(established.id());
            }
            assertThat(isCut(established.placement()))
                    .as("established over a cut")
                    .isFalse();
        } else if (fact instanceof Fact.Released released) {
            lightpaths.remove(released.id());
            toldDelivered.remove(released.id());
        } else if (fact instanceof Fact.ServiceEstablished established) {
            services.put(established.service().id(), established.service());
        } else if (fact instanceof Fact.ServiceReleased released) {
            services.remove(released.id());
            toldDelivered.remove(released.id());
        } else if (fact instanceof Fact.LinkCut cut) {
            down.add(cut.link());
        } else if (fact instanceof Fact.LinkRepaired repaired) {
            down.remove(repaired.link());
        } else if (fact instanceof Fact.MoveStarted started) {
            assertThat(lightpaths.contains(started.move().connection())
                            && started.move().kind() == Move.Kind.SUSPEND)
                    .as("a service's lightpath is suspended")
                    .isFalse();
        } else if (fact instanceof Fact.RateChanged change) {
            toldDelivered.compute(
                    change.id(),
                    (id, old) -> change.deliveredGbps() < change.gbps() ? (Double) change.deliveredGbps() : null);
            assertThat(change.slaBreach() && down.size() < 2)
                    .as("one cut breaches an SLA")
                    .isFalse();
        }
    }

    boolean isLightpath(String id) {
        return lightpaths.contains(id);
    }

    boolean isRidden(String lightpath) {
        return services.values().stream()
                .anyMatch(service -> service.lightpaths().contains(lightpath));
    }

    /** The width that a connection must have on a route, or -1 beyond every reach; {@code fixed} if it has no rate. */
    int widthOn(String id, Route route, int fixed) {
        return rates.get(id) == 0 ? fixed : widthFor(rates.get(id), route);
    }

    int widthFor(double gbps, Route route) {
        double km = route.fibres().stream()
                .mapToDouble(fibre -> spec.topology().links().get(linkOf(fibre)).km())
                .sum();
        return spec.transmission().formats().stream()
                .filter(format -> km <= format.reachKm())
                .mapToInt(format -> (int) Math.ceil(gbps / (12.5 * format.bitsPerHertz()) - 1e-9)
                        + spec.transmission().guardSlots())
                .min()
                .orElse(-1);
    }

    boolean isReserved(int fibre, int slot) {
        return spec.reserved().stream()
                .anyMatch(range -> range.link() == linkOf(fibre)
                        && slot >= range.firstSlot()
                        && slot < range.firstSlot() + range.slots());
    }

    /** Every service would keep its promise under any one cut. */
    void requireEverySlaSafe() {
        for (Service service : services.values()) {
            for (int link = 0; link < spec.topology().links().size(); link++) {
                assertThat(delivered(service, Set.of(link)))
                        .isGreaterThan((1 - service.protection().beta()) * service.gbps() - 1e-6);
            }
        }
    }

    /** With no plan running, exactly those that are below their rates have been said to be. */
    void requireRatesTold() {
        Map<String, Double> expected = new HashMap<>();
        carried.forEach((id, placement) -> {
            if (!lightpaths.contains(id) && isCut(placement)) {
                expected.put(id, 0.0);
            }
        });
        services.values().stream()
                .filter(service -> delivered(service, down) < service.gbps() - 1e-6)
                .forEach(service -> expected.put(service.id(), delivered(service, down)));
        assertThat(toldDelivered).isEqualTo(expected);
    }

    private double delivered(Service service, Set<Integer> cut) {
        return service.flows().stream()
                .filter(flow -> flow.lightpaths().stream().noneMatch(id -> crosses(carried.get(id), cut)))
                .mapToDouble(Service.Flow::gbps)
                .sum();
    }

    private boolean isCut(Placement placement) {
        return crosses(placement, down);
    }

    private boolean crosses(Placement placement, Set<Integer> links) {
        return placement.route().fibres().stream().anyMatch(fibre -> links.contains(linkOf(fibre)));
    }

    private int linkOf(int fibre) {
        return spec.duplex() ? fibre : fibre / 2;
    }
}
