package io.flextwin.app.reproduce;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.report.Cell;
import io.flextwin.app.report.Plot;
import io.flextwin.app.report.Quantity;
import io.flextwin.app.report.Table;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Proposal;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.core.metrics.Totals;
import io.flextwin.producers.Day;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** Figures 11 to 17 and Table I of Zhang, You and Zhu, on parallel defragmentation. */
final class ParallelExperiment implements Experiment {
    private static final Simulation NSFNET = Simulation.nsfnet(Day.WIDTHS_1_TO_16.widths());
    private static final int SNAPSHOTS = 100;
    private static final int SNAPSHOT_LOAD = 400;
    private static final int REQUESTS_TO_A_SNAPSHOT = 4_000;
    private static final double TARGET_GAP = 0.05;

    private record Timed(Map<String, Double> figures, double seconds) {
        double get(String figure) {
            return requireNonNull(figures.get(figure));
        }
    }

    private record Pair(Timed lagrangian, Timed exact) {
        boolean isBracketed() {
            double optimum = exact.get("objective");
            return exact.get("optimal") == 1
                    && lagrangian.get("lowerBound") <= optimum
                    && optimum <= lagrangian.get("upperBound");
        }
    }

    @Override
    public String name() {
        return "parallel";
    }

    @Override
    public String summary() {
        return "Lagrangian, independent-set and sequential defragmentation, and the Lagrangian's gap (Zhang, You and Zhu)";
    }

    @Override
    public List<Table> run(Lab lab) {
        // The paper serves 20,000 requests at each load, as five seeds do at a twentieth of our usual length.
        Lab papers = new Lab(lab.seeds(), lab.scale() / 20, lab.threads(), lab.progress());
        Grid<RunReport> runs = papers.grid(
                List.of(250, 300, 350, 400, 450),
                List.of(Policy.NO_DEFRAG, "par-mis", "par-lr", "seq-df"),
                (load, strategy, seed) -> NSFNET.steady(Policy.of("ksp-ff", strategy), load, papers, seed));
        String note = "NSFNET, ksp-ff, a plan every 80 teardowns. The paper's text has no figures for these. "
                + Simulation.describeSteady(papers);
        double step = (double) NSFNET.spec().profile().moveMicros();
        return List.of(
                new Table(
                        "bbp",
                        "Blocking",
                        "load (E)",
                        Quantity.BBP,
                        Plot.LOG_LINES,
                        runs.cells(run -> run.totals().bbp()),
                        note),
                planned(
                        "cost",
                        "DF cost",
                        "moves a plan",
                        runs,
                        note,
                        run -> Totals.ratio(
                                run.totals().get(Counter.RECONFIGURATIONS),
                                run.totals().get(Counter.OPERATIONS))),
                planned("latency", "DF latency", "times one move", runs, note, run -> run.meanLatencyMicros() / step),
                planned(
                        "disruption",
                        "Longest DF disruption",
                        "times one move",
                        runs,
                        note,
                        run -> (double) run.longestDarkMicros() / step),
                convergence(lab));
    }

    private static Table planned(
            String name,
            String title,
            String unit,
            Grid<RunReport> runs,
            String note,
            ToDoubleFunction<RunReport> measure) {
        List<Cell> cells = runs.cells(measure).stream()
                .filter(cell -> !cell.column().equals(Policy.NO_DEFRAG))
                .toList();
        return new Table(name, title, "load (E)", new Quantity(unit, 1), Plot.LINES, cells, note);
    }

    private static Table convergence(Lab lab) {
        List<Pair> pairs = lab.alone()
                .map(LongStream.rangeClosed(1, lab.scaled(SNAPSHOTS)).boxed().toList(), seed -> {
                    Snapshot snapshot = NSFNET.snapshot(
                            Policy.of("ksp-ff", Policy.NO_DEFRAG), SNAPSHOT_LOAD, REQUESTS_TO_A_SNAPSHOT, seed);
                    return new Pair(time("par-lr", snapshot), time("par-ilp", snapshot));
                });
        String value = "value";
        return new Table(
                "convergence",
                "The Lagrangian planner on single snapshots",
                "measure",
                new Quantity(value, 3),
                Plot.NONE,
                List.of(
                        Cell.exact("snapshots", value, pairs.size()),
                        Cell.exact(
                                "with a gap under 5% in 500 iterations",
                                value, (double) pairs.stream()
                                        .filter(pair -> pair.lagrangian().get("gap") < TARGET_GAP)
                                        .count()),
                        Cell.exact("whose bounds bracket the proved optimum", value, (double)
                                pairs.stream().filter(Pair::isBracketed).count()),
                        Cell.exact(
                                "median iterations",
                                value,
                                median(pairs, pair -> pair.lagrangian().get("iterations"))),
                        Cell.exact(
                                        "median seconds, Lagrangian",
                                        value,
                                        median(pairs, pair -> pair.lagrangian().seconds()))
                                .withPaper(3.4252),
                        Cell.exact(
                                        "median seconds, ILP",
                                        value,
                                        median(pairs, pair -> pair.exact().seconds()))
                                .withPaper(23.6836)),
                "NSFNET at 400 E, never defragmented before. The paper's times are means, in MATLAB and CPLEX on a 3.1 GHz Core i3.");
    }

    private static Timed time(String strategy, Snapshot snapshot) {
        Planner planner = Simulation.planner(NSFNET.spec(), Policy.of("ksp-ff", strategy));
        long start = System.nanoTime();
        Proposal proposal = planner.plan(snapshot);
        return new Timed(proposal.figures(), (double) (System.nanoTime() - start) / 1e9);
    }

    private static double median(List<Pair> pairs, ToDoubleFunction<Pair> measure) {
        double[] sorted = pairs.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
