package io.flextwin.app.reproduce;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.report.Cell;
import io.flextwin.app.report.Plot;
import io.flextwin.app.report.Quantity;
import io.flextwin.app.report.Table;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.LinkMetrics;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.network.Network;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.solvers.migration.Disruption;
import io.flextwin.solvers.migration.PaperInstances;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Figures 5, 7 and 8 of the paper on migration models, and the model that moves a lightpath twice. */
final class MigrationExperiment implements Experiment {
    private static final int INSTANCES = 70;
    private static final int FEWEST_LIGHTPATHS = 10;
    private static final int SLOTS = 40;
    private static final List<String> MODELS = List.of("mi-mwd", "dmi-mwd", "omi-mwd", "domi-mwd", "twice-mwd");

    private record Job(int lightpaths, String model) {}

    /** {@code changes} is the sum of the fragmentation ratios times the slots, which compares exactly. */
    private record Outcome(Job job, long changes, long eta, long periods, boolean optimal) {}

    @Override
    public String name() {
        return "migration";
    }

    @Override
    public String summary() {
        return "MI-, DMI-, OMI- and DOMI-MWD and moving twice, on 70 Abilene instances at 10 s each";
    }

    @Override
    public List<Table> run(Lab lab) {
        NetworkSpec spec = NetworkSpec.of(Topologies.load("abilene"), SLOTS);
        List<Job> jobs = IntStream.range(0, (int) Math.min(INSTANCES, lab.scaled(INSTANCES)))
                .boxed()
                .flatMap(instance -> MODELS.stream().map(model -> new Job(FEWEST_LIGHTPATHS + instance, model)))
                .toList();
        Map<String, List<Outcome>> byModel = lab.map(jobs, job -> solve(job, spec)).stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.job().model(), LinkedHashMap::new, Collectors.toList()));
        String note =
                "Abilene, 40 slots, one instance for each number of lightpaths from 10, whatever --seeds says. Every plan was"
                        + " rehearsed and is valid. The limit is wall time, so counts vary a little; the paper allowed 1.5 hours.";

        List<Cell> counts = new ArrayList<>();
        counts.addAll(compare("fragmentation", "omi-mwd", "mi-mwd", byModel, Outcome::changes));
        counts.addAll(compare("disruption", "dmi-mwd", "mi-mwd", byModel, Outcome::periods));
        counts.addAll(compare("disruption", "domi-mwd", "mi-mwd", byModel, Outcome::periods));
        counts.addAll(compare("disruption", "twice-mwd", "domi-mwd", byModel, Outcome::periods));
        counts.addAll(compare("eta", "twice-mwd", "omi-mwd", byModel, Outcome::eta));
        List<Cell> means = new ArrayList<>();
        byModel.forEach((model, outcomes) -> means.addAll(List.of(
                Cell.of(model, "fragmentation ratios", each(outcomes, outcome -> (double) outcome.changes() / SLOTS)),
                Cell.of(model, "eta", each(outcomes, outcome -> (double) outcome.eta())),
                Cell.of(model, "disruption periods", each(outcomes, outcome -> (double) outcome.periods())),
                Cell.exact(model, "proved optimal", (double)
                        outcomes.stream().filter(Outcome::optimal).count()))));
        return List.of(
                new Table(
                                "counts",
                                "Instances on which one model is lower than another",
                                "comparison",
                                new Quantity("instances", 0),
                                Plot.BARS,
                                counts,
                                note)
                        .withPaper("fragmentation, omi : mi", 58, 9, 3)
                        .withPaper("disruption, dmi : mi", 38, 19, 13)
                        .withPaper("disruption, domi : mi", 23, 22, 25),
                new Table(
                        "means",
                        "Sums over an instance, as means over the instances",
                        "model",
                        new Quantity("value", 2),
                        Plot.NONE,
                        means,
                        note));
    }

    private static Outcome solve(Job job, NetworkSpec spec) {
        Network network = spec.network();
        Snapshot instance = PaperInstances.draw(network, job.lightpaths(), job.lightpaths());
        Proposal proposal =
                Simulation.planner(spec, Policy.of("ksp-ff", job.model())).plan(instance);
        LinkMetrics after =
                LinkMetrics.sumOver(Rehearsal.of(proposal.steps(), network, instance.spectrum(), instance.movable()));
        return new Outcome(
                job,
                Math.round(after.fragmentationRatio() * SLOTS),
                after.eta(),
                Disruption.of(proposal.steps()).periods(),
                proposal.figures().getOrDefault("optimal", 0.0) == 1);
    }

    private static List<Cell> compare(
            String what,
            String one,
            String other,
            Map<String, List<Outcome>> byModel,
            ToLongFunction<Outcome> measure) {
        List<Outcome> ones = requireNonNull(byModel.get(one));
        List<Outcome> others = requireNonNull(byModel.get(other));
        int[] bySign = new int[3];
        for (int instance = 0; instance < ones.size(); instance++) {
            bySign[
                    1
                            + Long.signum(measure.applyAsLong(ones.get(instance))
                                    - measure.applyAsLong(others.get(instance)))]++;
        }
        String row = (what + ", " + one + " : " + other).replace("-mwd", "");
        return List.of(
                Cell.exact(row, "lower", bySign[0]),
                Cell.exact(row, "equal", bySign[1]),
                Cell.exact(row, "higher", bySign[2]));
    }

    private static List<Double> each(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
        return outcomes.stream().map(measure::applyAsDouble).toList();
    }
}
