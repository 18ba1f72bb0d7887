package io.flextwin.solvers.protection;

import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.Designer;
import io.flextwin.solvers.protection.DesignModel.Scope;

/**
 * {@code milp}: grooming, virtual topology, routing, modulation and spectrum in one model, after Assis et al., section
 * IV. The problem is NP-hard.
 */
public final class Milp implements Designer {
    private final Attempt.Settings settings;

    private Milp(Attempt.Settings settings) {
        this.settings = settings;
    }

    @Override
    public Result design(DesignProblem problem) {
        Attempt attempt = new Attempt(problem, settings);
        attempt.offer(attempt.search(Scope.WHOLE, 1).design());
        return attempt.result();
    }

    public static final class Provider implements Designer.Provider {
        @Override
        public String name() {
            return "milp";
        }

        @Override
        public Designer create(Parameters parameters) {
            return new Milp(Attempt.Settings.of(parameters));
        }
    }
}
