package io.flextwin.solvers.protection;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The blocks on each fibre, a block being a signal with its guard band. */
final class Blocks {
    private final Map<Integer, List<IntervalVar>> byFibre = new TreeMap<>();

    void add(int fibre, IntervalVar block) {
        byFibre.computeIfAbsent(fibre, any -> new ArrayList<>()).add(block);
    }

    /** Keeps them clear of each other, the paper's (26) to (29), and of reserved slots. */
    void keepClear(CpModel model, Instance instance) {
        byFibre.forEach((fibre, blocks) -> {
            List<IntervalVar> all = new ArrayList<>(blocks);
            instance.reserved(fibre)
                    .forEach(range -> all.add(model.newFixedInterval(range.first(), range.slots(), "")));
            model.addNoOverlap(all);
        });
    }
}
