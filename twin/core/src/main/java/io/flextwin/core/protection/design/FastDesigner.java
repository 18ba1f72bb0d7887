package io.flextwin.core.protection.design;

import static io.flextwin.core.protection.design.Routing.Spread.CHEAPEST;
import static io.flextwin.core.protection.design.Routing.Spread.NARROWEST;
import static io.flextwin.core.protection.design.Routing.Spread.WIDEST;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Designer;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Service;
import io.flextwin.core.protection.Service.Flow;
import io.flextwin.core.protection.design.Layout.Block;
import io.flextwin.core.protection.design.Layout.Rider;
import io.flextwin.core.protection.design.Routing.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The method {@code fast}: our own heuristic for the problem of the paper on squeezed protection.
 *
 * <p>While transponders are not limited, one lightpath on each fibre is never worse than any other grooming: it has the
 * best format that the link allows, and rounds to slots and keeps a guard band only once. What is left is to route the
 * demands so that the fullest fibre is low, which {@link Balancing} does. {@link Thinning} then meets a virtual degree,
 * and {@link Bypass} takes out regenerators that gain nothing. The work is bounded by rounds, never by time, so a problem
 * always has the same design.
 */
public final class FastDesigner implements Designer {
    public static final String NAME = "fast";

    private record Boarding(int demand, int part, int node) {}

    @Override
    public Result design(DesignProblem problem) {
        Obstacles.requireNone(problem);
        Layout layout = lowest(problem)
                .orElseThrow(() -> new BadInputException("the method fast found no design with a virtual degree of "
                        + problem.virtualDegree() + ", though one may exist; raise the degree or try an exact method"));
        requireFit(layout, problem.spec());
        return new Result(assemble(layout.routing(), Bypass.of(layout)), Map.of());
    }

    /**
     * As in the paper, a demand is partitioned over all of its disjoint routes, unless fewer save a slot. The design over
     * pairs of routes takes part too, so that {@code pdpp} never uses more slots than {@code dpp}.
     */
    private static Optional<Layout> lowest(DesignProblem problem) {
        Optional<Layout> paired = withinDegree(Balancing.of(firstRouting(problem, NARROWEST), NARROWEST), NARROWEST);
        if (problem.demands().stream().allMatch(demand -> demand.protection().mostRoutes() <= 2)) {
            return paired;
        }
        Routing start = firstRouting(problem, WIDEST);
        Optional<Layout> partitioned =
                withinDegree(lower(Balancing.of(start, WIDEST), Balancing.of(start, CHEAPEST)), CHEAPEST);
        int toBeat = partitioned.map(Layout::top).orElse(Integer.MAX_VALUE);
        return paired.filter(layout -> layout.top() < toBeat)
                .map(layout -> withinDegree(Balancing.of(layout.routing(), CHEAPEST), CHEAPEST)
                        .map(loosened -> lower(layout, loosened))
                        .orElse(layout))
                .or(() -> partitioned);
    }

    private static Layout lower(Layout preferred, Layout other) {
        return other.top() < preferred.top() ? other : preferred;
    }

    private static Routing firstRouting(DesignProblem problem, Spread spread) {
        NetworkSpec spec = problem.spec();
        Routing routing = new Routing(problem, VirtualTopology.opaque(spec.network(), spec.transmission()));
        IntStream.range(0, problem.demands().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        demand -> -problem.demands().get(demand).gbps()))
                .forEach(demand -> routing.reroute(demand, spread));
        return routing;
    }

    private static Optional<Layout> withinDegree(Layout layout, Spread spread) {
        Routing routing = layout.routing();
        if (new Degrees(routing.problem(), routing.loads().keySet())
                .mostCrowded()
                .isEmpty()) {
            return Optional.of(layout);
        }
        return Arrays.stream(Thinning.Directions.values())
                .flatMap(directions -> new Thinning(routing.problem(), directions, spread).of(routing).stream())
                .map(thinned -> Balancing.of(thinned, spread))
                .reduce(FastDesigner::lower);
    }

    private static void requireFit(Layout layout, NetworkSpec spec) {
        int needed = layout.top() + spec.transmission().guardSlots();
        for (Block block : layout.blocks()) {
            if (needed > spec.slots() && block.placement().endSlot() == layout.top()) {
                throw new BadInputException("the band of " + spec.slots()
                        + " slots is too small: the best design found needs "
                        + (needed > NetworkSpec.MAX_SLOTS ? "more than " + NetworkSpec.MAX_SLOTS : needed) + " on "
                        + block.trunk().route() + ", with its guard band and any reserved slots");
            }
        }
    }

    private static Design assemble(Routing routing, List<Block> blocks) {
        List<Lightpath> lightpaths = new ArrayList<>();
        Map<Boarding, Lightpath> boarded = new HashMap<>();
        for (Block block : blocks) {
            Lightpath lightpath = new Lightpath(
                    "lp" + (lightpaths.size() + 1),
                    block.placement(),
                    block.trunk().format());
            lightpaths.add(lightpath);
            for (Rider rider : block.riders()) {
                boarded.put(
                        new Boarding(rider.demand(), rider.part(), block.trunk().from()), lightpath);
            }
        }
        List<Service> services = IntStream.range(0, routing.problem().demands().size())
                .mapToObj(demand -> service(routing, demand, boarded))
                .toList();
        return new Design(lightpaths, services);
    }

    private static Service service(Routing routing, int index, Map<Boarding, Lightpath> boarded) {
        Demand demand = routing.problem().demands().get(index);
        List<Flow> flows = new ArrayList<>();
        for (Part part : routing.partsOf(index)) {
            List<String> ids = new ArrayList<>();
            for (String node = demand.source(); !node.equals(demand.destination()); ) {
                Lightpath next = Objects.requireNonNull(boarded.get(new Boarding(
                        index, flows.size(), routing.topology().network().indexOf(node))));
                ids.add(next.id());
                node = next.placement().route().destination();
            }
            flows.add(new Flow(part.gbps(), ids));
        }
        return new Service(
                "d" + (index + 1), demand.source(), demand.destination(), demand.gbps(), demand.protection(), flows);
    }

    public static final class Provider implements Designer.Provider {
        @Override
        public String name() {
            return NAME;
        }

        @Override
        public Designer create(Parameters parameters) {
            return new FastDesigner();
        }
    }
}
