package io.flextwin.solvers.protection;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.solvers.protection.Instance.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * One candidate for each transmitter, free to choose its receiver, route and format. The paper has one for each pair of
 * nodes, which is more of them and yet cannot join a pair twice, as parallel links call for.
 */
final class RoutedLayer implements Layer {
    private static final double MM_PER_KM = 1e6;

    private record Pair(int one, int other, BoolVar shareLink) {}

    private final CpModel model;
    private final Instance instance;
    private final Network network;
    private final List<Fibre> fibres;
    private final int degree;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    RoutedLayer(CpModel model, Instance instance, int horizon) {
        this.model = model;
        this.instance = instance;
        network = instance.network();
        fibres = instance.fibres();
        degree = instance.problem().virtualDegree();
        Range band = new Range(0, Math.min(instance.slots(), horizon + instance.guard()));
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int transmitter = 0; transmitter < degree; transmitter++) {
                Candidate candidate = Candidate.in(model, node, band, instance.guard(), false);
                route(candidate);
                if (transmitter > 0) {
                    // A node's transmitters are alike, so one order of them is enough.
                    model.addLessOrEqual(rank(candidate), rank(candidates.get(candidates.size() - 1)));
                }
                candidates.add(candidate);
            }
        }
        limitReceivers();
        findSharedLinks();
    }

    /** A route and a step back from its end make a circuit, which rules out splits and stray loops: (20) and (23). */
    private void route(Candidate candidate) {
        CircuitConstraint circuit = model.addCircuit();
        int source = candidate.source();
        circuit.addArc(source, source, candidate.lit().not());
        for (int node = 0; node < network.nodeCount(); node++) {
            if (node != source) {
                BoolVar ends = model.newBoolVar("");
                BoolVar visits = model.newBoolVar("");
                candidate.ends().put(node, ends);
                circuit.addArc(node, source, ends);
                circuit.addArc(node, node, visits.not());
                model.addImplication(visits, candidate.lit());
            }
        }
        for (Fibre fibre : fibres) {
            if (fibre.to() != source) {
                BoolVar takes = model.newBoolVar("");
                candidate.hops().put(fibre, takes);
                circuit.addArc(fibre.from(), fibre.to(), takes);
            }
        }
    }

    private static LinearExprBuilder rank(Candidate candidate) {
        LinearExprBuilder rank = LinearExpr.newBuilder();
        candidate.ends().forEach((node, ends) -> rank.addTerm(ends, node + 1L));
        return rank;
    }

    private void limitReceivers() {
        Map<Integer, LinearExprBuilder> arriving = new TreeMap<>();
        for (Candidate candidate : candidates) {
            candidate
                    .ends()
                    .forEach((node, ends) -> arriving.computeIfAbsent(node, any -> LinearExpr.newBuilder())
                            .add(ends));
        }
        arriving.values().forEach(count -> model.addLessOrEqual(count, degree));
    }

    /** One literal for each pair serves all demands, where the paper's Z has one for each demand, lightpath and link. */
    private void findSharedLinks() {
        List<Map<Integer, BoolVar>> links =
                candidates.stream().map(this::linksOf).toList();
        for (int one = 0; one < candidates.size(); one++) {
            for (int other = 0; other < one; other++) {
                BoolVar share = model.newBoolVar("");
                Map<Integer, BoolVar> others = links.get(other);
                links.get(one).forEach((link, takes) -> {
                    BoolVar alsoTakes = others.get(link);
                    if (alsoTakes != null) {
                        model.addBoolOr(List.of(takes.not(), alsoTakes.not(), share));
                    }
                });
                pairs.add(new Pair(one, other, share));
            }
        }
    }

    private Map<Integer, BoolVar> linksOf(Candidate candidate) {
        Map<Integer, List<Literal>> directions = new TreeMap<>();
        candidate
                .hops()
                .forEach((fibre, takes) -> directions
                        .computeIfAbsent(network.linkOf(fibre.number()), link -> new ArrayList<>())
                        .add(takes));
        Map<Integer, BoolVar> links = new TreeMap<>();
        directions.forEach((link, ways) -> {
            BoolVar takes = model.newBoolVar("");
            ways.add(takes.not());
            model.addExactlyOne(ways);
            links.put(link, takes);
        });
        return links;
    }

    @Override
    public List<Candidate> candidates() {
        return candidates;
    }

    @Override
    public void carry(int index, LinearExpr load) {
        Candidate candidate = candidates.get(index);
        LinearExprBuilder length = LinearExpr.newBuilder();
        candidate.hops().forEach((fibre, takes) -> length.addTerm(takes, (long) Math.ceil(fibre.km() * MM_PER_KM)));
        List<Modulation> formats = instance.transmission().formats();
        List<Literal> choices = new ArrayList<>(List.of(candidate.lit().not()));
        for (Modulation format : formats) {
            BoolVar chosen = model.newBoolVar("");
            choices.add(chosen);
            model.addLessOrEqual(load, capacity(candidate, format)).onlyEnforceIf(chosen);
            // Within the half metre by which Transmission lets a length exceed a reach.
            model.addLessOrEqual(length, (long) ((format.reachKm() + 0.000499) * MM_PER_KM))
                    .onlyEnforceIf(chosen);
        }
        model.addExactlyOne(choices);
        model.addLessOrEqual(load, capacity(candidate, formats.get(0)));
    }

    private LinearExpr capacity(Candidate candidate, Modulation format) {
        return LinearExpr.term(candidate.width(), instance.grid().stepsIn(format));
    }

    @Override
    public void keepApart(IntFunction<Literal> uses, boolean splits) {
        for (Pair pair : pairs) {
            model.addBoolOr(List.of(
                    uses.apply(pair.one()).not(),
                    uses.apply(pair.other()).not(),
                    pair.shareLink().not()));
        }
    }

    @Override
    public Map<String, List<Arc>> hint(List<Lightpath> lightpaths) {
        Map<String, List<Arc>> arcsById = new HashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            String name = network.nameOf(node);
            List<Lightpath> own = lightpaths.stream()
                    .filter(lightpath -> lightpath.placement().route().source().equals(name))
                    .sorted(Comparator.comparingInt(lightpath -> -endOf(lightpath)))
                    .toList();
            for (int transmitter = 0; transmitter < degree; transmitter++) {
                int index = node * degree + transmitter;
                Candidate candidate = candidates.get(index);
                model.addHint(candidate.lit(), transmitter < own.size() ? 1 : 0);
                if (transmitter < own.size()) {
                    Lightpath lightpath = own.get(transmitter);
                    hint(candidate, lightpath);
                    arcsById.put(lightpath.id(), List.of(new Arc(index, node, endOf(lightpath))));
                }
            }
        }
        return arcsById;
    }

    private void hint(Candidate candidate, Lightpath lightpath) {
        Route route = lightpath.placement().route();
        model.addHint(candidate.first(), lightpath.placement().firstSlot());
        model.addHint(candidate.width(), lightpath.placement().slots());
        candidate.hops().forEach((fibre, takes) -> {
            int hop = route.nodes().indexOf(network.nameOf(fibre.from()));
            model.addHint(takes, hop >= 0 && hop < route.hops() && route.fibre(hop) == fibre.number() ? 1 : 0);
        });
    }

    private int endOf(Lightpath lightpath) {
        return network.indexOf(lightpath.placement().route().destination());
    }
}
