package io.flextwin.core.protection.design;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.DisjointRoutes;
import io.flextwin.core.spectrum.Transmission;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Names what keeps any method from serving a demand, however wide the band. */
public final class Obstacles {
    private Obstacles() {}

    /** Throws a {@link BadInputException} that names the first such demand and the cause. */
    public static void requireNone(DesignProblem problem) {
        if (problem.virtualDegree() < 1) {
            throw new BadInputException("the virtual degree is 1 or more, not " + problem.virtualDegree());
        }
        Network network = problem.spec().network();
        VirtualTopology opaque = VirtualTopology.opaque(network, problem.spec().transmission());
        double[] costs = new double[opaque.trunks().size()];
        Arrays.fill(costs, 1);
        for (Demand demand : problem.demands()) {
            requireWellFormed(demand, network);
            int needed = demand.protection().fewestRoutes();
            int source = network.indexOf(demand.source());
            int destination = network.indexOf(demand.destination());
            if (DisjointChains.between(opaque, source, destination, needed, costs)
                            .size()
                    < needed) {
                throw refusal(
                        demand, whyTooFewRoutes(demand, network, problem.spec().transmission()));
            }
            if (problem.virtualDegree() < needed) {
                throw refusal(demand, "its two routes need a virtual degree of 2 or more");
            }
        }
    }

    private static void requireWellFormed(Demand demand, Network network) {
        for (String node : List.of(demand.source(), demand.destination())) {
            if (network.indexOf(node) == Network.UNKNOWN_NODE) {
                throw refusal(
                        demand, Names.unknown("node", node, network.topology().nodes()));
            }
        }
        if (demand.source().equals(demand.destination())) {
            throw refusal(demand, "its ends are the same node");
        }
        if (!(demand.gbps() > 0 && demand.gbps() <= Transmission.MAX_GBPS)) {
            throw refusal(
                    demand,
                    "a rate is above 0 and at most " + plain(Transmission.MAX_GBPS) + " Gb/s, not " + demand.gbps());
        }
    }

    private static String whyTooFewRoutes(Demand demand, Network network, Transmission transmission) {
        int needed = demand.protection().fewestRoutes();
        // Routes that take as few links beyond reach as they can show one that matters.
        List<List<Route>> sets = DisjointRoutes.between(
                network,
                demand.source(),
                demand.destination(),
                needed,
                fibre -> transmission.formatFor(fibre.km()) == null ? network.nodeCount() * needed : 1);
        if (sets.isEmpty()) {
            return "no route joins them";
        }
        if (sets.size() < needed) {
            return "they have only one link-disjoint route, as every route takes link "
                    + bridgeOn(sets.get(0).get(0), network) + "; a beta of 1 serves a pair unprotected";
        }
        Fibre tooLong = sets.get(needed - 1).stream()
                .flatMap(route -> route.fibres().stream())
                .map(network::fibre)
                .filter(fibre -> transmission.formatFor(fibre.km()) == null)
                .findFirst()
                .orElseThrow();
        double reach = transmission.formats().stream()
                .mapToDouble(format -> format.reachKm())
                .max()
                .orElseThrow();
        return "link " + nameOf(tooLong.number(), network) + " is " + plain(tooLong.km())
                + " km long, and no format reaches beyond " + plain(reach) + " km";
    }

    private static String bridgeOn(Route route, Network network) {
        return route.fibres().stream()
                .filter(cut -> DisjointRoutes.between(
                                network,
                                route.source(),
                                route.destination(),
                                1,
                                fibre -> fibre.number() == cut ? Double.POSITIVE_INFINITY : 1)
                        .isEmpty())
                .map(fibre -> nameOf(fibre, network))
                .findFirst()
                .orElseThrow();
    }

    private static String nameOf(int fibre, Network network) {
        Link link = network.topology().links().get(network.linkOf(fibre));
        return link.a() + " - " + link.b();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static BadInputException refusal(Demand demand, String cause) {
        return new BadInputException("the demand from " + demand.source() + " to " + demand.destination()
                + " cannot be " + (demand.protection().fewestRoutes() > 1 ? "protected" : "served") + ": " + cause);
    }
}
