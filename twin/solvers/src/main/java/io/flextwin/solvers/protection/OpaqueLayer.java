package io.flextwin.solvers.protection;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.solvers.protection.Instance.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * One lightpath of one hop for each direction of a link and each run of free slots, whatever the virtual degree.
 *
 * <p>Where the degree does not bind this loses nothing. Cut any design's lightpaths into single hops, and no format gets
 * worse; merge those that lie in the same run, and only guard bands go. Where it binds, this is a relaxation.
 */
final class OpaqueLayer implements Layer {
    private final CpModel model;
    private final Instance instance;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Fibre> fibres = new ArrayList<>();
    private final Map<Integer, List<Integer>> byLink = new TreeMap<>();

    OpaqueLayer(CpModel model, Instance instance) {
        this.model = model;
        this.instance = instance;
        Network network = instance.network();
        for (Fibre fibre : instance.fibres()) {
            for (Range window : instance.windows(fibre)) {
                Candidate candidate = Candidate.in(model, fibre.from(), window, instance.guard(), !network.duplex());
                candidate.ends().put(fibre.to(), candidate.lit());
                candidate.hops().put(fibre, candidate.lit());
                byLink.computeIfAbsent(network.linkOf(fibre.number()), link -> new ArrayList<>())
                        .add(candidates.size());
                candidates.add(candidate);
                fibres.add(fibre);
            }
        }
    }

    @Override
    public List<Candidate> candidates() {
        return candidates;
    }

    @Override
    public void carry(int candidate, LinearExpr load) {
        Modulation format = Objects.requireNonNull(
                instance.transmission().formatFor(fibres.get(candidate).km()));
        model.addLessOrEqual(
                load,
                LinearExpr.term(
                        candidates.get(candidate).width(), instance.grid().stepsIn(format)));
    }

    @Override
    public void keepApart(IntFunction<Literal> uses, boolean splits) {
        for (List<Integer> onLink : byLink.values()) {
            // Two are each other's reverse, and opposite parts of one flow cancel when it is read.
            // That spares the binaries.
            if (!splits || onLink.size() > 2) {
                model.addAtMostOne(onLink.stream().map(uses::apply).toList());
            }
        }
    }

    @Override
    public Map<String, List<Arc>> hint(List<Lightpath> lightpaths) {
        Network network = instance.network();
        Map<String, List<Arc>> arcsById = new HashMap<>();
        for (Lightpath lightpath : lightpaths) {
            Placement placement = lightpath.placement();
            List<Arc> arcs = new ArrayList<>();
            for (int hop = 0; hop < placement.route().hops(); hop++) {
                int from = network.indexOf(placement.route().nodes().get(hop));
                for (int index :
                        byLink.getOrDefault(network.linkOf(placement.route().fibre(hop)), List.of())) {
                    Range band = candidates.get(index).band();
                    if (fibres.get(index).from() == from
                            && band.first() <= placement.firstSlot()
                            && placement.firstSlot() < band.end()) {
                        arcs.add(new Arc(index, from, fibres.get(index).to()));
                    }
                }
            }
            arcsById.put(lightpath.id(), arcs);
        }
        return arcsById;
    }
}
