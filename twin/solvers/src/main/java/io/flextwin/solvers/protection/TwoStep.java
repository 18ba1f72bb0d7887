package io.flextwin.solvers.protection;

import io.flextwin.core.BadInputException;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.Designer;
import io.flextwin.solvers.protection.DesignModel.Scope;
import io.flextwin.solvers.protection.Search.Outcome;

/**
 * {@code two-step}: the virtual topology with its grooming and routing first, and spectrum second, after Assis et al.,
 * section V. The first step relaxes the whole problem, so a design that meets its bound is optimal.
 */
public final class TwoStep implements Designer {
    private static final double FIRST_SHARE = 0.85;

    private final Attempt.Settings settings;

    private TwoStep(Attempt.Settings settings) {
        this.settings = settings;
    }

    @Override
    public Result design(DesignProblem problem) {
        Attempt attempt = new Attempt(problem, settings);
        Outcome first = attempt.search(Scope.WITHOUT_SPECTRUM, FIRST_SHARE);
        attempt.report("step1", first);
        Design routed = first.design();
        if (routed != null) {
            Outcome second = attempt.place(routed);
            attempt.report("step2", second);
            attempt.offer(second.design());
            if (!attempt.hasDesign() && second.bound() > 0) {
                throw new BadInputException("the lightpaths of the first step do not fit in "
                        + problem.spec().slots() + " slots, though others may; try the method milp");
            }
        }
        return attempt.result();
    }

    public static final class Provider implements Designer.Provider {
        @Override
        public String name() {
            return "two-step";
        }

        @Override
        public Designer create(Parameters parameters) {
            return new TwoStep(Attempt.Settings.of(parameters));
        }
    }
}
