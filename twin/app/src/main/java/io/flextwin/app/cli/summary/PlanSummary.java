package io.flextwin.app.cli.summary;

import static java.util.Objects.requireNonNull;

import io.flextwin.app.http.Json;
import io.flextwin.app.http.Views;
import io.flextwin.app.run.SinglePlan;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.Fact;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.LinkMetrics;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.migration.PlannedMove;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** What {@code defrag} prints. */
public record PlanSummary(SinglePlan result) {
    public String asJson() {
        RunReport report = result.report();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("before", measures(result.before()));
        fields.put("after", measures(result.after()));
        fields.put("reconfigurations", report.totals().get(Counter.RECONFIGURATIONS));
        fields.put("disrupted", report.totals().get(Counter.DISRUPTED));
        fields.put("latencySeconds", Micros.toSeconds(report.longestLatencyMicros()));
        fields.put("longestDarkSeconds", Micros.toSeconds(report.longestDarkMicros()));
        result.outcome().ifPresent(fact -> fields.put("request", describe(fact)));
        fields.put("plan", result.plan().map(Views::plan).orElse(null));
        return Json.pretty(fields);
    }

    public String asText() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "%-22s %12s %12s", "", "before", "after"));
        Map<String, Number> after = measures(result.after());
        measures(result.before())
                .forEach((name, before) -> lines.add(String.format(
                        Locale.ROOT,
                        "%-22s %12s %12s",
                        name,
                        number(before),
                        number(requireNonNull(after.get(name))))));
        lines.add("");
        lines.add("before  |" + picture(result.before()) + "|  slots from low to high, over all fibres");
        lines.add("after   |" + picture(result.after()) + "|");
        lines.add("");
        result.plan().ifPresentOrElse(plan -> describe(plan, lines), () -> lines.add("nothing to move"));
        result.outcome().ifPresent(fact -> lines.add("the request is " + describe(fact)));
        return String.join(System.lineSeparator(), lines);
    }

    private void describe(Plan plan, List<String> lines) {
        RunReport report = result.report();
        lines.add(String.format(
                Locale.ROOT,
                "%s: %s, %d disrupted, latency %.3f s, longest dark time %.6f s",
                plan.planner(),
                size(plan),
                report.totals().get(Counter.DISRUPTED),
                Micros.toSeconds(report.longestLatencyMicros()),
                Micros.toSeconds(report.longestDarkMicros())));
        plan.figures().forEach((name, value) -> lines.add("  " + name + " = " + number(value)));
        int step = -1;
        for (PlannedMove planned : plan.moves()) {
            if (planned.step() != step) {
                step = planned.step();
                lines.add("step " + (step + 1));
            }
            Move move = planned.move();
            String where = !move.kind().lights()
                    ? "from " + move.before()
                    : (move.kind().frees() ? "from " + move.before() + " " : "") + "to " + move.after();
            lines.add(String.format(Locale.ROOT, "  %-7s %s  %s", Names.of(move.kind()), move.connection(), where));
        }
    }

    public static String size(Plan plan) {
        return count(plan.moves().size(), "move") + " in " + count(plan.steps(), "step");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String describe(Fact outcome) {
        return outcome instanceof Fact.Established served
                ? "served on " + served.placement()
                : "blocked: " + Names.of(((Fact.Blocked) outcome).reason());
    }

    /** The sums are over all fibres. */
    private static Map<String, Number> measures(SpectrumView spectrum) {
        LinkMetrics sums = LinkMetrics.sumOver(spectrum);
        Map<String, Number> measures = new LinkedHashMap<>();
        measures.put("litSlots", spectrum.usedSlots());
        measures.put("fragmentationRatioSum", sums.fragmentationRatio());
        measures.put("highSlotMarkSum", sums.highSlotMark());
        measures.put("etaSum", sums.eta());
        measures.put(
                "widestFreeBlockSum",
                IntStream.range(0, spectrum.fibres())
                        .map(fibre -> spectrum.freeBlocks(fibre).widest())
                        .sum());
        return measures;
    }

    private static String number(Number number) {
        double value = number.doubleValue();
        return String.format(Locale.ROOT, value == Math.rint(value) ? "%.0f" : "%.4f", value);
    }

    private static String picture(SpectrumView spectrum) {
        return BandPicture.of(
                spectrum.slots(),
                spectrum.fibres(),
                (first, width) -> IntStream.range(0, spectrum.fibres())
                        .map(fibre -> spectrum.usedIn(fibre, first, width))
                        .sum());
    }
}
