package io.flextwin.solvers.protection;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.protection.Instance.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A lightpath that a model may light. Its {@link Layer} fills in {@code ends} and {@code hops}.
 *
 * @param band where its signal and its guard band must lie
 * @param ends for each node, whether it ends there
 * @param hops for each fibre, whether it takes it: the paper's A
 * @param width of the signal, the paper's p; 0 if it is not lit
 * @param top the first slot above its guard band
 */
record Candidate(
        int source,
        Range band,
        BoolVar lit,
        Map<Integer, BoolVar> ends,
        Map<Fibre, BoolVar> hops,
        IntVar first,
        IntVar width,
        IntVar top) {
    /** With {@code alone}, nothing else can lie in its band, so it starts at the bottom. */
    static Candidate in(CpModel model, int source, Range band, int guard, boolean alone) {
        int widest = band.slots() - guard;
        BoolVar lit = model.newBoolVar("");
        IntVar first = model.newIntVar(band.first(), band.first() + (alone ? 0 : widest - 1L), "");
        IntVar width = model.newIntVar(0, widest, "");
        IntVar top = model.newIntVar(band.first(), band.end(), "");
        model.addEquality(top, LinearExpr.newBuilder().add(first).add(width).add(guard));
        model.addGreaterOrEqual(width, lit);
        model.addLessOrEqual(width, LinearExpr.term(lit, widest));
        model.addEquality(first, band.first()).onlyEnforceIf(lit.not());
        return new Candidate(source, band, lit, new LinkedHashMap<>(), new LinkedHashMap<>(), first, width, top);
    }

    Route routeIn(Answer answer, Network network) {
        Map<Integer, Fibre> leaving = new HashMap<>();
        hops.forEach((fibre, taken) -> {
            if (answer.isTrue(taken)) {
                leaving.put(fibre.from(), fibre);
            }
        });
        List<Fibre> route = new ArrayList<>();
        for (Fibre hop = leaving.get(source); hop != null; hop = leaving.get(hop.to())) {
            route.add(hop);
        }
        return network.routeOver(route);
    }
}
