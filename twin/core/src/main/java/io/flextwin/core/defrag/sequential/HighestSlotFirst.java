package io.flextwin.core.defrag.sequential;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.migration.Sequencer;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The planner of Zhang, You, Jiang and Zhu (2014). HUSIF selects the share γ of the connections that reach the highest
 * slots, a second RSA places them again in that order, and a {@link Sequencer} orders the moves.
 *
 * <p>{@code fixed-ratio} has one γ. {@code adaptive-ratio} tries several and takes the one with the greatest benefit
 * (η(γ) - η(0)) (1 - γ), equations 1 and 2 of the paper. Each γ takes O(γ n) assignments, again for each connection
 * that has to be pinned.
 */
public final class HighestSlotFirst implements Planner {
    /** Keeps a product such as 0.7 × 90 from falling just short of a whole number. */
    private static final double ROUNDING = 1e-9;

    private final List<Double> ratios;
    private final CandidateRoutes routes;
    private final Rsa secondRsa;
    private final Sequencer sequencer;

    private HighestSlotFirst(PluginContext context, List<Double> ratios) {
        this.ratios = ratios;
        this.routes = context.routes();
        this.secondRsa = Rsa.PROVIDERS
                .get(context.parameters().text("second-rsa", "fma"))
                .create(context);
        this.sequencer = new Sequencer(routes, context.parameters().flag("move-to-vacancy", true));
    }

    @Override
    public Proposal plan(Snapshot snapshot) {
        List<Connection> highestFirst = snapshot.movable().stream()
                .sorted(Comparator.comparingInt(
                        connection -> -connection.placement().endSlot()))
                .toList();
        double etaBefore = eta(snapshot.spectrum());
        Trial best = null;
        for (double ratio : ratios) {
            List<Connection> selected = highestFirst.subList(0, (int) (ratio * highestFirst.size() + ROUNDING));
            Repacking repacking = Repacking.of(selected, snapshot.spectrum(), secondRsa, routes);
            double eta = eta(repacking.spectrum());
            Trial trial = new Trial(ratio, repacking, eta, (eta - etaBefore) * (1 - ratio));
            if (best == null || trial.benefit() > best.benefit()) {
                best = trial;
            }
        }
        Objects.requireNonNull(best);
        return new Proposal(
                sequencer.order(best.repacking().relocations(), snapshot.spectrum()),
                Map.of("ratio", best.ratio(), "etaBefore", etaBefore, "etaAfter", best.eta()));
    }

    /** The mean over the fibres of the sum of w (w + 1) / 2 over their free blocks. */
    private static double eta(SpectrumView spectrum) {
        double sum = 0;
        for (int fibre = 0; fibre < spectrum.fibres(); fibre++) {
            sum += (double) spectrum.freeBlocks(fibre).windows();
        }
        return sum / spectrum.usableFibres();
    }

    private record Trial(double ratio, Repacking repacking, double eta, double benefit) {}

    public static final class FixedRatio implements Planner.Provider {
        @Override
        public String name() {
            return "fixed-ratio";
        }

        @Override
        public Planner create(PluginContext context) {
            return new HighestSlotFirst(context, List.of(context.parameters().share("ratio", 0.5)));
        }
    }

    public static final class AdaptiveRatio implements Planner.Provider {
        @Override
        public String name() {
            return "adaptive-ratio";
        }

        @Override
        public Planner create(PluginContext context) {
            return new HighestSlotFirst(context, context.parameters().shares("ratios", "0.1,0.3,0.5,0.7,1"));
        }
    }
}
