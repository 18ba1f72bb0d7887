package io.flextwin.solvers.protection;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.CpSatRun;
import io.flextwin.solvers.protection.Search.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Gives slots to lightpaths whose routes and widths are settled, as low as possible: the paper's (24) to (29). */
final class SpectrumStep {
    private SpectrumStep() {}

    /** The outcome's bound holds for these routes and widths only. */
    static Outcome place(Instance instance, Design routed, Deadline deadline) {
        CpModel model = CpSatRun.newModel();
        int most = instance.slots() - instance.guard();
        IntVar highest = model.newIntVar(0, most, "");
        Blocks blocks = new Blocks();
        List<IntVar> firsts = new ArrayList<>();
        for (Lightpath lightpath : routed.lightpaths()) {
            int width = lightpath.placement().slots();
            IntVar first = model.newIntVar(0, most - (long) width, "");
            IntervalVar block = model.newFixedSizeIntervalVar(first, width + (long) instance.guard(), "");
            lightpath.placement().route().fibres().forEach(fibre -> blocks.add(fibre, block));
            model.addLessOrEqual(LinearExpr.affine(first, 1, width), highest);
            firsts.add(first);
        }
        blocks.keepClear(model, instance);
        model.minimize(highest);
        Answer answer = deadline.run().solve(model);
        if (!answer.found()) {
            return new Outcome(null, 0, answer.infeasible() ? most + 1 : 0);
        }
        List<Lightpath> placed = new ArrayList<>();
        for (Lightpath lightpath : routed.lightpaths()) {
            Placement old = lightpath.placement();
            int first = (int) answer.value(firsts.get(placed.size()));
            placed.add(new Lightpath(
                    lightpath.id(), new Placement(old.route(), first, old.slots()), lightpath.modulation()));
        }
        Design design = new Design(placed, routed.services());
        return new Outcome(
                design, design.slotsUsed(), (int) Math.round(answer.bound().orElseThrow()));
    }
}
