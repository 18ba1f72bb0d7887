package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.summary.PlanSummary;
import io.flextwin.app.cli.terminal.StatusLine;
import io.flextwin.core.Micros;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.migration.Plan;
import io.flextwin.streams.store.TwinQueries;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.apache.kafka.streams.errors.InvalidStateStoreException;

/** Tells how a network is doing, from the twin's stores, and now and then announces a new plan. */
final class DemoStatus {
    private static final Duration BETWEEN_ANNOUNCEMENTS = Duration.ofSeconds(5);

    private final TwinQueries queries;
    private final String network;
    private final StatusLine line;
    private long announced;
    private long quietUntil = System.nanoTime();

    DemoStatus(TwinQueries queries, String network, StatusLine line) {
        this.queries = queries;
        this.network = network;
        this.line = line;
        this.announced =
                queries.network(network).orElseThrow().control().planning().lastPlan();
    }

    String describe() {
        try {
            TwinQueries.Summary now = queries.network(network).orElseThrow();
            long lastPlan = now.control().planning().lastPlan();
            if (announced < lastPlan && System.nanoTime() - quietUntil >= 0) {
                queries.plan(network, announced + 1)
                        .ifPresent(kept -> announce(kept.status().plan()));
                announced = lastPlan;
                quietUntil = System.nanoTime() + BETWEEN_ANNOUNCEMENTS.toNanos();
            }
            Totals totals = now.meters().totals();
            Optional<Window> window = queries.lastWindow(now);
            return String.format(
                    Locale.ROOT,
                    "%s  %d connections  %.0f%% lit  BBP %.3f (%.4f in all)  plans: %d",
                    timeOfDay(now.meters().clock()),
                    now.connections(),
                    100 * window.map(Window::utilization).orElse(0.0),
                    window.map(Window::bbp).orElse(0.0),
                    totals.bbp(),
                    totals.get(Counter.OPERATIONS));
        } catch (InvalidStateStoreException e) {
            return "the twin is restoring its state";
        }
    }

    private void announce(Plan plan) {
        line.announce(String.format(
                Locale.ROOT,
                "%s  plan %d: %s, as %s",
                timeOfDay(plan.time()),
                plan.id(),
                PlanSummary.size(plan),
                plan.reason()));
    }

    private static String timeOfDay(long time) {
        return String.format(
                Locale.ROOT,
                "day %d %02d:%02d",
                time / Micros.DAY + 1,
                time % Micros.DAY / Micros.HOUR,
                time % Micros.HOUR / Micros.MINUTE);
    }
}
