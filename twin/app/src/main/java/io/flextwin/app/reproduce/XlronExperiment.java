package io.flextwin.app.reproduce;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.report.Cell;
import io.flextwin.app.report.Plot;
import io.flextwin.app.report.Quantity;
import io.flextwin.app.report.Table;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.route.RouteFile;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.producers.Rates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The blocking that XLRON (Doherty et al.) publishes for first fit in the setting of DeepRMSA. */
final class XlronExperiment implements Experiment {
    private static final String LIKE_THEIRS = "on their routes";
    private static final int SLOTS = 100;
    private static final long WARM_UP = 3_000;
    private static final long REQUESTS = 500_000;
    private static final Rates RATES = Rates.range(25, 100);

    /** Blocked requests in percent. */
    private record Published(String topology, int erlangs, double mean, double deviation) {
        @Override
        public String toString() {
            return topology + " at " + erlangs;
        }
    }

    private static final List<Published> PUBLISHED = List.of(
            new Published("nsfnet", 154, 0.78, 0.10),
            new Published("nsfnet", 196, 2.19, 0.28),
            new Published("nsfnet", 250, 5.13, 0.32),
            new Published("cost239", 368, 0.78, 0.21),
            new Published("cost239", 600, 6.69, 0.35));

    @Override
    public String name() {
        return "xlron";
    }

    @Override
    public String summary() {
        return "Blocking of rates with distance-adaptive modulation (XLRON, Doherty et al.)";
    }

    @Override
    public List<Table> run(Lab lab) {
        long requests = lab.perSeed(REQUESTS);
        List<Cell> cells = new ArrayList<>(lab.grid(
                        PUBLISHED,
                        List.of(LIKE_THEIRS, "on ours"),
                        (row, order, seed) -> totals(
                                row, order.equals(LIKE_THEIRS) ? routesOf(row.topology()) : List.of(), requests, seed))
                .cells(totals -> 100 * Totals.ratio(totals.get(Counter.BLOCKED), totals.get(Counter.REQUESTS))));
        int within = 0;
        for (int i = 0; i < PUBLISHED.size(); i++) {
            Published theirs = PUBLISHED.get(i);
            Cell ours = cells.get(2 * i);
            within += Math.abs(ours.mean() - theirs.mean()) <= theirs.deviation() ? 1 : 0;
            cells.add(Cell.exact(ours.row(), "published", theirs.mean()));
            cells.add(Cell.exact(ours.row(), "its deviation", theirs.deviation()));
        }
        String note = String.format(
                Locale.ROOT,
                "%d slots a direction, ksp-ff on 5 routes by km, 25-100 Gb/s, the deeprmsa formats, 1 guard slot. "
                        + "Holding times are below twice the mean, so the real load is 0.687 of the nominal. "
                        + "Runs: %d x %,d requests, each after %,d more. "
                        + "XLRON takes equally long routes in the order of NetworkX, and we by fewest hops. On their routes, "
                        + "%d of %d rows are within the published standard deviation.",
                SLOTS,
                lab.seeds(),
                requests,
                WARM_UP,
                within,
                PUBLISHED.size());
        return List.of(new Table(
                "blocking",
                "First fit beside XLRON",
                "nominal load (Erlangs)",
                new Quantity("blocked requests (%)", 2),
                Plot.NONE,
                cells,
                note));
    }

    private static Totals totals(Published row, List<List<String>> routes, long requests, long seed) {
        NetworkSpec spec = NetworkSpec.of(Topologies.load(row.topology()), SLOTS)
                .withTransmission(Transmission.DEEP_RMSA.withGuard(1));
        return new Simulation(spec, RATES)
                .truncated(
                        Policy.of("ksp-ff", Policy.NO_DEFRAG).withRoutes(routes),
                        row.erlangs(),
                        WARM_UP,
                        requests,
                        seed)
                .totals();
    }

    private static List<List<String>> routesOf(String topology) {
        String name = topology + "-routes.csv";
        try (TextFile file = TextFile.open(name, requireNonNull(XlronExperiment.class.getResourceAsStream(name)))) {
            return RouteFile.read(file);
        }
    }
}
