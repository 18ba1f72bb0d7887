package io.flextwin.core.protection.design;

import io.flextwin.core.network.Network;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Protection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The parts of every demand on a virtual topology, and the move that gives one demand its cheapest parts. */
final class Routing {
    /** Over how many routes a scheme that partitions goes. */
    enum Spread {
        NARROWEST,
        WIDEST,
        CHEAPEST
    }

    private final DesignProblem problem;
    private final VirtualTopology topology;
    private final FibreLevels levels;
    private final List<List<Part>> parts;

    /** With no demand routed yet. */
    Routing(DesignProblem problem, VirtualTopology topology) {
        this.problem = problem;
        this.topology = topology;
        this.levels = new FibreLevels(
                problem.spec().emptySpectrum(), problem.spec().transmission().guardSlots());
        this.parts = new ArrayList<>(Collections.nCopies(problem.demands().size(), List.of()));
    }

    /** A copy on other trunks. Parts on a trunk that has gone must then be dropped. */
    Routing(Routing original, VirtualTopology topology) {
        this.problem = original.problem;
        this.topology = topology;
        this.levels = new FibreLevels(original.levels);
        this.parts = new ArrayList<>(original.parts);
    }

    Routing copy() {
        return new Routing(this, topology);
    }

    DesignProblem problem() {
        return problem;
    }

    VirtualTopology topology() {
        return topology;
    }

    FibreLevels levels() {
        return levels;
    }

    List<Part> partsOf(int demand) {
        return parts.get(demand);
    }

    /** The Gb/s on each trunk that carries any. */
    Map<Trunk, Double> loads() {
        Map<Trunk, Double> loads = new LinkedHashMap<>();
        for (List<Part> own : parts) {
            own.forEach(part -> part.trunks().forEach(trunk -> loads.merge(trunk, part.gbps(), Double::sum)));
        }
        return loads;
    }

    /** About how many trunks it takes looking at to reroute every demand once. */
    long work() {
        return parts.stream().mapToLong(own -> own.size() + 1).sum()
                * topology.trunks().size();
    }

    void drop(int demand) {
        levels.remove(parts.set(demand, List.of()));
    }

    /** Moves a demand if it has cheaper parts, and tells whether it has any. */
    boolean reroute(int index, Spread spread) {
        Demand demand = problem.demands().get(index);
        List<Part> best = parts.get(index);
        levels.remove(best);
        double lowest = levels.price(best);
        for (int routes : counts(demand, best.size(), spread)) {
            for (List<Part> offer : offers(demand, routes)) {
                double price = levels.price(offer);
                if (best.isEmpty() || price < lowest) {
                    best = offer;
                    lowest = price;
                }
            }
        }
        levels.add(best);
        parts.set(index, best);
        return !best.isEmpty();
    }

    /** The numbers of routes to try. Trying all would be cubic in the degree, so it moves by one at a time. */
    private int[] counts(Demand demand, int present, Spread spread) {
        Protection protection = demand.protection();
        int fewest = protection.fewestRoutes();
        int most = Math.min(protection.mostRoutes(), fibresAtEnds(demand));
        if (spread == Spread.NARROWEST) {
            return new int[] {fewest};
        }
        if (spread == Spread.WIDEST) {
            return new int[] {present > 0 ? present : Math.max(fewest, most)};
        }
        return IntStream.rangeClosed(fewest, Math.max(fewest, most))
                .filter(routes -> routes == fewest || Math.abs(routes - Math.max(fewest, present)) <= 1)
                .toArray();
    }

    private int fibresAtEnds(Demand demand) {
        Network network = topology.network();
        return Math.min(
                network.leaving(network.indexOf(demand.source())).size(),
                network.entering(network.indexOf(demand.destination())).size());
    }

    private List<List<Part>> offers(Demand demand, int routes) {
        double[] prices =
                prices(demand.protection().rates(demand.gbps(), routes).get(0));
        List<List<Trunk>> chains = chains(demand, routes, prices);
        if (chains.size() < demand.protection().fewestRoutes()) {
            return List.of();
        }
        List<Double> rates = demand.protection().rates(demand.gbps(), chains.size());
        List<List<Part>> offers = new ArrayList<>();
        offers.add(parts(rates, chains));
        if (!rates.get(0).equals(rates.get(rates.size() - 1))) {
            // A squeezed backup is thinner than the working route, so the cheapest pair may not be the best.
            offers.add(parts(rates, List.of(chains.get(1), chains.get(0))));
            for (List<Trunk> working : chains(demand, 1, prices)) {
                chains(demand, 1, avoiding(working, prices(rates.get(1))))
                        .forEach(backup -> offers.add(parts(rates, List.of(working, backup))));
            }
        }
        return offers;
    }

    private double[] avoiding(List<Trunk> chain, double[] prices) {
        boolean[] taken = new boolean[problem.spec().topology().links().size()];
        chain.forEach(trunk -> trunk.links().forEach(link -> taken[link] = true));
        for (int number = 0; number < prices.length; number++) {
            for (int link : topology.trunks().get(number).links()) {
                if (taken[link]) {
                    prices[number] = Double.POSITIVE_INFINITY;
                }
            }
        }
        return prices;
    }

    private List<List<Trunk>> chains(Demand demand, int most, double[] prices) {
        int source = topology.network().indexOf(demand.source());
        return DisjointChains.between(topology, source, topology.network().indexOf(demand.destination()), most, prices);
    }

    private double[] prices(double gbps) {
        double[] prices = new double[topology.trunks().size()];
        for (int number = 0; number < prices.length; number++) {
            prices[number] = levels.price(topology.trunks().get(number), gbps);
        }
        return prices;
    }

    private static List<Part> parts(List<Double> rates, List<List<Trunk>> chains) {
        List<Part> parts = new ArrayList<>();
        for (List<Trunk> chain : chains) {
            parts.add(new Part(rates.get(parts.size()), chain));
        }
        return parts;
    }
}
