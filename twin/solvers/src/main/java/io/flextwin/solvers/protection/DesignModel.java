package io.flextwin.solvers.protection;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.CpSatRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The model of Assis et al., section IV: demands groomed into the lightpaths of a {@link Layer}, in fewest slots. */
final class DesignModel {
    enum Scope {
        WHOLE,
        /** Lightpaths may overlap, so the objective is the load of the fullest fibre. A relaxation. */
        WITHOUT_SPECTRUM,
        /** As if the virtual degree were unlimited. A relaxation. */
        WITHOUT_DEGREE
    }

    private final CpModel model = CpSatRun.newModel();
    private final Instance instance;
    private final Layer layer;
    private final IntVar highest;
    private final List<DemandFlows> demands = new ArrayList<>();

    /** Only designs that use from {@code least} to {@code most} slots are solutions. */
    DesignModel(Instance instance, Scope scope, int least, int most) {
        this.instance = instance;
        highest = model.newIntVar(least, most, "");
        layer = scope != Scope.WITHOUT_DEGREE && instance.degreeBinds()
                ? new RoutedLayer(model, instance, most)
                : new OpaqueLayer(model, instance);
        groom();
        limitLoads();
        if (scope != Scope.WITHOUT_SPECTRUM) {
            Blocks blocks = new Blocks();
            for (Candidate candidate : layer.candidates()) {
                LinearExpr size = LinearExpr.affine(candidate.width(), 1, instance.guard());
                candidate
                        .hops()
                        .forEach((fibre, takes) -> blocks.add(
                                fibre.number(),
                                model.newOptionalIntervalVar(candidate.first(), size, candidate.top(), takes, "")));
            }
            blocks.keepClear(model, instance);
        }
    }

    private void groom() {
        List<Candidate> candidates = layer.candidates();
        List<Arc> arcs = new ArrayList<>();
        for (int index = 0; index < candidates.size(); index++) {
            for (int end : candidates.get(index).ends().keySet()) {
                arcs.add(new Arc(index, candidates.get(index).source(), end));
            }
        }
        Map<Arc, LinearExprBuilder> loads = new LinkedHashMap<>();
        for (int index = 0; index < instance.problem().demands().size(); index++) {
            DemandFlows flows = new DemandFlows(model, instance, index, layer, arcs);
            flows.load(loads);
            demands.add(flows);
        }
        List<LinearExprBuilder> carried =
                candidates.stream().map(any -> LinearExpr.newBuilder()).toList();
        loads.forEach((arc, load) -> {
            BoolVar ends = Objects.requireNonNull(
                    candidates.get(arc.candidate()).ends().get(arc.to()));
            // A variable of its own, or each format would repeat the whole sum.
            IntVar sum = model.newIntVar(0, instance.slots() * bestRate(), "");
            model.addEquality(sum, load);
            model.addEquality(sum, 0).onlyEnforceIf(ends.not());
            carried.get(arc.candidate()).add(sum);
        });
        for (int index = 0; index < candidates.size(); index++) {
            layer.carry(index, carried.get(index).build());
        }
    }

    private long bestRate() {
        return instance.grid().stepsIn(instance.transmission().formats().get(0));
    }

    /** The paper's (21) and (24). */
    private void limitLoads() {
        int guard = instance.guard();
        Map<Integer, LinearExprBuilder> byFibre = new TreeMap<>();
        for (Candidate candidate : layer.candidates()) {
            model.addLessOrEqual(candidate.top(), LinearExpr.affine(highest, 1, guard))
                    .onlyEnforceIf(candidate.lit());
            model.addLessOrEqual(
                    LinearExpr.newBuilder()
                            .add(candidate.width())
                            .addTerm(candidate.lit(), candidate.band().first()),
                    highest);
            candidate
                    .hops()
                    .forEach((fibre, takes) -> byFibre.computeIfAbsent(fibre.number(), any -> LinearExpr.newBuilder())
                            .add(widthIf(candidate, takes))
                            .addTerm(takes, guard));
        }
        byFibre.forEach((fibre, load) -> {
            int reserved = instance.reserved(fibre).stream()
                    .mapToInt(Instance.Range::slots)
                    .sum();
            model.addLessOrEqual(load, LinearExpr.affine(highest, 1, guard));
            model.addLessOrEqual(load, instance.slots() - (long) reserved);
        });
    }

    private IntVar widthIf(Candidate candidate, BoolVar takes) {
        if (takes.getIndex() == candidate.lit().getIndex()) {
            return candidate.width();
        }
        IntVar width = model.newIntVar(0, candidate.band().slots(), "");
        model.addEquality(width, candidate.width()).onlyEnforceIf(takes);
        model.addEquality(width, 0).onlyEnforceIf(takes.not());
        return width;
    }

    CpModel cp() {
        return model;
    }

    boolean isOpaque() {
        return layer instanceof OpaqueLayer;
    }

    /** The paper's C. */
    LinearExpr highest() {
        return highest.build();
    }

    /** What all demands reserve, in steps. */
    LinearExpr reserved() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        demands.forEach(demand -> sum.add(demand.reserved()));
        return sum.build();
    }

    /** The slots of all lightpaths together. */
    LinearExpr widths() {
        return LinearExpr.sum(layer.candidates().stream().map(Candidate::width).toArray(IntVar[]::new));
    }

    /** Hints at the routes and flows of a design. The other variables follow from those. */
    void hint(Design design) {
        Map<String, List<Arc>> arcsById = layer.hint(design.lightpaths());
        for (int index = 0; index < demands.size(); index++) {
            demands.get(index).hint(design.services().get(index), arcsById);
        }
    }

    /** The design, with only the lightpaths that carry something, each as narrow as its load allows. */
    Design read(Answer answer) {
        Map<Integer, String> ids = new LinkedHashMap<>();
        List<Service> services = new ArrayList<>();
        for (DemandFlows demand : demands) {
            services.add(demand.read(
                    answer,
                    "s" + (services.size() + 1),
                    candidate -> ids.computeIfAbsent(candidate, any -> "l" + (ids.size() + 1))));
        }
        Map<String, Double> carried = new HashMap<>();
        services.stream()
                .flatMap(service -> service.flows().stream())
                .forEach(flow -> flow.lightpaths().forEach(id -> carried.merge(id, flow.gbps(), Double::sum)));
        List<Lightpath> lightpaths = new ArrayList<>();
        ids.forEach((index, id) -> {
            Candidate candidate = layer.candidates().get(index);
            Route route = candidate.routeIn(answer, instance.network());
            Modulation format = Objects.requireNonNull(
                    instance.transmission().formatFor(instance.network().km(route)));
            int slots = (int) Math.min(answer.value(candidate.width()), format.slotsFor(carried.getOrDefault(id, 0.0)));
            lightpaths.add(
                    new Lightpath(id, new Placement(route, (int) answer.value(candidate.first()), slots), format));
        });
        return new Design(lightpaths, services);
    }
}
