package io.flextwin.solvers.protection;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;
import io.flextwin.solvers.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * One demand on the virtual topology: the paper's (4) to (8). Partitioned, it is a flow that may split at any node.
 * Otherwise it is whole routes at the rates of {@link Protection#rates}.
 */
final class DemandFlows {
    /** A conserved flow, each unit of which is {@code gbps}, or {@code steps} when rounded up. */
    private record Commodity(double gbps, long steps, IntVar supply, Map<Arc, IntVar> onArc) {}

    private final CpModel model;
    private final Grid grid;
    private final Demand demand;
    private final int source;
    private final int destination;
    private final boolean splits;
    private final List<Commodity> commodities = new ArrayList<>();
    private final Map<Integer, LinearExprBuilder> unitsByCandidate = new TreeMap<>();
    private final Map<Integer, Literal> uses = new HashMap<>();
    private final long mostUnits;

    DemandFlows(CpModel model, Instance instance, int index, Layer layer, List<Arc> arcs) {
        this.model = model;
        grid = instance.grid();
        demand = instance.problem().demands().get(index);
        source = instance.network().indexOf(demand.source());
        destination = instance.network().indexOf(demand.destination());
        Protection protection = demand.protection();
        splits = protection.mostRoutes() > protection.fewestRoutes();
        if (splits) {
            int routes = instance.disjointRoutes(index);
            long rate = grid.stepsFor(demand.gbps());
            long promised = grid.stepsFor(protection.promised(demand.gbps()));
            // Any larger flow that keeps the promise holds one of this size that does.
            // The extra steps let a hint round up.
            long most = Math.max(rate, 2 * promised) + routes;
            long least = Math.max(rate, promised + Grid.ceilDiv(promised, routes - 1L));
            IntVar total = model.newIntVar(least, most, "");
            mostUnits = most - promised;
            add(grid.gbps(1), 1, total, arcs);
            unitsByCandidate
                    .values()
                    .forEach(units -> model.addLessOrEqual(units, LinearExpr.affine(total, 1, -promised)));
        } else {
            mostUnits = 1;
            List<Double> rates = protection.rates(demand.gbps(), protection.fewestRoutes());
            // Two routes of one rate are one flow of two units, or each design would have a mirror image.
            rates.stream()
                    .distinct()
                    .forEach(rate -> add(
                            rate, grid.stepsFor(rate), model.newConstant(Collections.frequency(rates, rate)), arcs));
            unitsByCandidate.values().forEach(units -> model.addLessOrEqual(units, 1));
        }
        layer.keepApart(this::uses, splits);
    }

    private void add(double gbps, long steps, IntVar supply, List<Arc> arcs) {
        Map<Arc, IntVar> onArc = new LinkedHashMap<>();
        Map<Integer, LinearExprBuilder> balance = new TreeMap<>();
        sumAt(balance, source).addTerm(supply, -1);
        sumAt(balance, destination).add(supply);
        for (Arc arc : arcs) {
            if (arc.to() != source && arc.from() != destination) {
                IntVar units = model.newIntVar(0, mostUnits, "");
                onArc.put(arc, units);
                sumAt(balance, arc.from()).add(units);
                sumAt(balance, arc.to()).addTerm(units, -1);
                sumAt(unitsByCandidate, arc.candidate()).add(units);
            }
        }
        balance.values().forEach(net -> model.addEquality(net, 0));
        commodities.add(new Commodity(gbps, steps, supply, onArc));
    }

    private static LinearExprBuilder sumAt(Map<Integer, LinearExprBuilder> sums, int key) {
        return sums.computeIfAbsent(key, any -> LinearExpr.newBuilder());
    }

    /** The paper's B. */
    private Literal uses(int candidate) {
        return uses.computeIfAbsent(candidate, any -> {
            LinearExprBuilder units = unitsByCandidate.getOrDefault(candidate, LinearExpr.newBuilder());
            BoolVar used = model.newBoolVar("");
            model.addLessOrEqual(units, LinearExpr.term(used, mostUnits));
            model.addGreaterOrEqual(units, used);
            return used;
        });
    }

    /** Adds what this demand puts on each arc, in steps. */
    void load(Map<Arc, LinearExprBuilder> loads) {
        for (Commodity commodity : commodities) {
            commodity
                    .onArc()
                    .forEach((arc, units) -> loads.computeIfAbsent(arc, any -> LinearExpr.newBuilder())
                            .addTerm(units, commodity.steps()));
        }
    }

    /** (1 + α) times the rate, in steps. */
    LinearExpr reserved() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        commodities.forEach(commodity -> sum.addTerm(commodity.supply(), commodity.steps()));
        return sum.build();
    }

    void hint(Service service, Map<String, List<Arc>> arcsById) {
        List<Service.Flow> flows = service.flows().stream()
                .sorted(Comparator.comparingDouble(flow -> -flow.gbps()))
                .toList();
        for (int index = 0; index < commodities.size(); index++) {
            Map<Arc, Long> units = new HashMap<>();
            for (Service.Flow flow : commodities.size() == 1
                    ? flows
                    : flows.stream().skip(index).limit(1).toList()) {
                List<Arc> walk = flow.lightpaths().stream()
                        .flatMap(id -> arcsById.getOrDefault(id, List.of()).stream())
                        .toList();
                Paths.straightened(walk)
                        .forEach(arc -> units.merge(arc, splits ? grid.stepsFor(flow.gbps()) : 1, Long::sum));
            }
            commodities.get(index).onArc().forEach((arc, on) -> model.addHint(on, units.getOrDefault(arc, 0L)));
        }
    }

    Service read(Answer answer, String id, IntFunction<String> idOfCandidate) {
        List<Service.Flow> flows = new ArrayList<>();
        for (Commodity commodity : commodities) {
            Map<Arc, Long> flow = new LinkedHashMap<>();
            commodity.onArc().forEach((arc, units) -> flow.put(arc, answer.value(units)));
            flow.values().removeIf(units -> units == 0);
            for (Paths.Path path : Paths.of(flow, source, destination)) {
                flows.add(new Service.Flow(
                        splits ? grid.gbps(path.amount()) : commodity.gbps(),
                        path.arcs().stream()
                                .map(arc -> idOfCandidate.apply(arc.candidate()))
                                .toList()));
            }
        }
        return new Service(id, demand.source(), demand.destination(), demand.gbps(), demand.protection(), flows);
    }
}
