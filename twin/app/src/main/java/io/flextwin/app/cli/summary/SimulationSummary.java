package io.flextwin.app.cli.summary;

import io.flextwin.app.http.Json;
import io.flextwin.app.run.Runner;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.BlockingByWidth;
import io.flextwin.core.metrics.BlockingByWidth.WidthClass;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.rsa.BlockReason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What {@code simulate} prints. */
public record SimulationSummary(Input.DefineNetwork definition, RunReport report, Runner.Timing timing) {
    public String asJson() {
        Totals totals = report.totals();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("topology", definition.spec().topology().name());
        fields.put("rsa", definition.policy().rsa());
        fields.put("defrag", definition.policy().defrag());
        fields.putAll(Json.totals(totals));
        BlockingByWidth byWidth = report.byWidth();
        fields.put(
                "byWidth",
                byWidth.classes().stream().map(SimulationSummary::fields).toList());
        fields.put("blockingSpread", byWidth.spread());
        fields.put("blockingEvenness", byWidth.evenness());
        fields.put("congestedWindowShare", report.congestedWindowShare());
        fields.put("utilization", report.utilization());
        fields.put("meanLatencySeconds", report.meanLatencyMicros() / Micros.SECOND);
        fields.put("longestLatencySeconds", Micros.toSeconds(report.longestLatencyMicros()));
        fields.put("longestDarkSeconds", Micros.toSeconds(report.longestDarkMicros()));
        fields.put("requestsPerSecond", Math.round(timing.requestsPerSecond()));
        return Json.pretty(fields);
    }

    private static Map<String, Object> fields(WidthClass width) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("slots", width.slots());
        fields.put("requests", width.requests());
        fields.put("blocked", width.blocked());
        fields.put("blocking", width.blocking());
        return fields;
    }

    public String asText() {
        Totals totals = report.totals();
        NetworkSpec spec = definition.spec();
        Policy policy = definition.policy();
        List<String> lines = new ArrayList<>();
        lines.add(row(
                "network",
                "%s: %d nodes, %d links, %d slots",
                spec.topology().name(),
                spec.topology().nodes().size(),
                spec.topology().links().size(),
                spec.slots()));
        lines.add(row("policy", "%s, defragmentation %s", policy.rsa(), policy.defrag()));
        lines.add(
                row("requests", "%,d (%,d slots)", totals.get(Counter.REQUESTS), totals.get(Counter.REQUESTED_SLOTS)));
        lines.add(row("blocked", "%,d (%,d slots)", totals.get(Counter.BLOCKED), totals.get(Counter.BLOCKED_SLOTS)));
        for (BlockReason reason : BlockReason.values()) {
            lines.add(row("  " + Names.of(reason), "%,d", totals.get(Counter.blockedFor(reason))));
        }
        if (totals.get(Counter.DISCREPANCIES) > 0) {
            lines.add(row("discrepancies", "%,d", totals.get(Counter.DISCREPANCIES)));
        }
        lines.add(row("BBP", "%.5f", totals.bbp()));
        lines.addAll(widthLines(report.byWidth()));
        lines.add(row("congested windows", "%.1f%%", 100 * report.congestedWindowShare()));
        lines.add(row("utilization", "%.1f%%", 100 * report.utilization()));
        if (!policy.defrag().equals(Policy.NO_DEFRAG)) {
            lines.add(row("operations", "%,d", totals.get(Counter.OPERATIONS)));
            lines.add(row(
                    "reconfigurations",
                    "%,d (%,d moves)",
                    totals.get(Counter.RECONFIGURATIONS),
                    totals.get(Counter.MOVES)));
            lines.add(row("disrupted", "%,d", totals.get(Counter.DISRUPTED)));
            lines.add(row(
                    "latency",
                    "%.3f s on average, %.3f s at most",
                    report.meanLatencyMicros() / Micros.SECOND,
                    Micros.toSeconds(report.longestLatencyMicros())));
            lines.add(row("dark time", "%.6f s at most", Micros.toSeconds(report.longestDarkMicros())));
        }
        if (spec.devicesMayFail()) {
            lines.add(row(
                    "failed moves",
                    "%,d (%,d retries)",
                    totals.get(Counter.FAILED_MOVES),
                    totals.get(Counter.RETRIED_MOVES)));
            lines.add(
                    row("audits", "%,d (%,d mismatches)", totals.get(Counter.AUDITS), totals.get(Counter.MISMATCHES)));
        }
        if (totals.get(Counter.CUTS) > 0) {
            lines.add(row("cuts", "%,d", totals.get(Counter.CUTS)));
            lines.add(row("  restored", "%,.0f Gb/s", totals.gbps(Counter.RESTORED_MBPS)));
            lines.add(row("  squeezed", "%,.0f Gb/s", totals.gbps(Counter.SQUEEZED_MBPS)));
            lines.add(row("  lost", "%,.0f Gb/s", totals.gbps(Counter.LOST_MBPS)));
            lines.add(row("  SLA breaches", "%,d", totals.get(Counter.SLA_BREACHES)));
        }
        lines.add(row("speed", "%,.0f requests a second", timing.requestsPerSecond()));
        return String.join(System.lineSeparator(), lines);
    }

    private static List<String> widthLines(BlockingByWidth byWidth) {
        List<String> lines = new ArrayList<>();
        if (byWidth.classes().size() > 1) {
            lines.add(row("blocking by width", "spread %.5f, evenness %.3f", byWidth.spread(), byWidth.evenness()));
            for (WidthClass width : byWidth.classes()) {
                String label = "  " + width.slots() + (width.slots() == 1 ? " slot" : " slots");
                lines.add(row(label, "%.5f (%,d of %,d)", width.blocking(), width.blocked(), width.requests()));
            }
        }
        return lines;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String row(String label, String format, Object... values) {
        return String.format(Locale.ROOT, "%-19s", label) + String.format(Locale.ROOT, format, values);
    }
}
