package io.flextwin.solvers.migration;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the lightpaths end up, and what that costs: the variables x, constraints C1, C2 and C5, and the marks. */
final class TargetModel {
    private final HintedModel model;
    private final Lightpaths paths;
    private final int[][] starts;
    private final BoolVar[][] chosen;
    private final IntVar[] targets;

    TargetModel(HintedModel model, Lightpaths paths, Goal goal, int[][] starts, int[] hint) {
        this.model = model;
        this.paths = paths;
        this.starts = starts;
        chosen = new BoolVar[paths.count()][];
        targets = new IntVar[paths.count()];
        for (int p = 0; p < paths.count(); p++) {
            choose(p, hint[p]);
        }
        SpectrumView hinted = paths.spectrumWith(hint);
        for (int fibre = 0; fibre < hinted.fibres(); fibre++) {
            BoolVar[] lit = occupancy(fibre, hinted.used(fibre));
            if (goal == Goal.MARKS) {
                chargeMark(fibre, hinted.used(fibre).length());
            } else {
                chargeHoles(lit);
            }
        }
    }

    IntVar target(int p) {
        return targets[p];
    }

    /** The choices for q that take some of the present slots of p. */
    List<BoolVar> displacing(int p, int q) {
        return IntStream.range(0, starts[q].length)
                .filter(index -> paths.clash(p, paths.home(p), q, starts[q][index]))
                .mapToObj(index -> chosen[q][index])
                .toList();
    }

    private void choose(int p, int hint) {
        targets[p] = model.oneOf(starts[p], hint);
        chosen[p] = new BoolVar[starts[p].length];
        for (int index = 0; index < starts[p].length; index++) {
            int first = starts[p][index];
            chosen[p][index] = model.bool(first == hint);
            model.cp().addEquality(targets[p], first).onlyEnforceIf(chosen[p][index]);
            model.cp().addDifferent(targets[p], first).onlyEnforceIf(chosen[p][index].not());
        }
        model.cp().addExactlyOne(chosen[p]);
    }

    /** Each slot is dark, or lit by just one choice or obstacle. */
    private BoolVar[] occupancy(int fibre, BitSet hint) {
        int slots = paths.obstacles().slots();
        List<List<Literal>> users =
                Stream.<List<Literal>>generate(ArrayList::new).limit(slots).toList();
        for (int p : lightpathsOn(fibre)) {
            for (int index = 0; index < starts[p].length; index++) {
                for (int offset = 0; offset < paths.width(p); offset++) {
                    users.get(starts[p][index] + offset).add(chosen[p][index]);
                }
            }
        }
        BoolVar[] lit = new BoolVar[slots];
        for (int slot = 0; slot < slots; slot++) {
            lit[slot] = model.bool(hint.get(slot));
            users.get(slot).add(paths.obstacles().isFree(fibre, slot) ? lit[slot].not() : lit[slot]);
            model.cp().addExactlyOne(users.get(slot));
        }
        return lit;
    }

    private void chargeMark(int fibre, int hint) {
        IntVar mark = model.integer(paths.leastMark(fibre), paths.obstacles().slots(), hint);
        for (int p : lightpathsOn(fibre)) {
            model.cp().addLessOrEqual(LinearExpr.affine(targets[p], 1, paths.width(p)), mark);
        }
        model.charge(mark, Search.SCALE);
    }

    private void chargeHoles(BoolVar[] lit) {
        for (int slot = 1; slot < lit.length; slot++) {
            BoolVar eta = model.bool(model.hintOf(lit[slot]) > model.hintOf(lit[slot - 1]));
            model.cp().addBoolOr(List.of(eta, lit[slot - 1], lit[slot].not()));
            model.charge(eta, Search.SCALE * slot);
        }
    }

    private int[] lightpathsOn(int fibre) {
        return IntStream.range(0, paths.count())
                .filter(p -> paths.route(p).uses(fibre))
                .toArray();
    }
}
