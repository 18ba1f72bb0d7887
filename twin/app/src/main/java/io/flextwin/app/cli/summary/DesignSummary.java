package io.flextwin.app.cli.summary;

import io.flextwin.app.http.Json;
import io.flextwin.core.Names;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Network;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.Designer;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.FrequencySlot;
import io.flextwin.core.spectrum.Placement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A checked design, for people and for scripts. */
public record DesignSummary(DesignProblem problem, String method, Designer.Result result, double seconds) {
    private static final int MOST_LISTED = 50;

    public String asJson() {
        NetworkSpec spec = problem.spec();
        Network network = spec.network();
        Design design = result.design();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("topology", spec.topology().name());
        fields.put("slots", spec.slots());
        fields.put("duplex", spec.duplex());
        fields.put("transmission", spec.transmission());
        if (problem.virtualDegree() != DesignProblem.UNLIMITED_DEGREE) {
            fields.put("virtualDegree", problem.virtualDegree());
        }
        fields.put("method", method);
        fields.put("figures", new TreeMap<>(result.figures()));
        fields.put("seconds", seconds);
        fields.put("slotsUsed", design.slotsUsed());
        fields.put("demandedGbps", demanded());
        fields.put("reservedGbps", reserved());
        fields.put(
                "lightpaths",
                design.lightpaths().stream()
                        .map(lightpath -> fields(lightpath, network))
                        .toList());
        fields.put(
                "demands", design.services().stream().map(DesignSummary::fields).toList());
        return Json.pretty(fields);
    }

    private static Map<String, Object> fields(Lightpath lightpath, Network network) {
        Placement placement = lightpath.placement();
        FrequencySlot itu = FrequencySlot.of(placement.firstSlot(), placement.slots());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", lightpath.id());
        fields.put("route", placement.route().nodes());
        fields.put("fibres", placement.route().fibres());
        fields.put("km", network.km(placement.route()));
        fields.put("firstSlot", placement.firstSlot());
        fields.put("slots", placement.slots());
        fields.put("modulation", lightpath.modulation().name());
        fields.put("n", itu.n());
        fields.put("m", itu.m());
        fields.put("centreTerahertz", itu.centreTerahertz());
        return fields;
    }

    private static Map<String, Object> fields(Service service) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", service.id());
        fields.put("source", service.source());
        fields.put("destination", service.destination());
        fields.put("gbps", service.gbps());
        fields.put("scheme", Names.of(service.protection().scheme()));
        fields.put("beta", service.protection().beta());
        fields.put("flows", service.flows());
        return fields;
    }

    public String asText() {
        NetworkSpec spec = problem.spec();
        Design design = result.design();
        int links = spec.topology().links().size();
        List<String> lines = new ArrayList<>();
        lines.add(row(
                "network",
                spec.topology().name() + ": " + spec.topology().nodes().size() + " nodes, " + links + " links, "
                        + spec.slots() + " slots, guard band "
                        + spec.transmission().guardSlots()));
        lines.add(row("demands", design.services().size() + " (" + plain(demanded()) + " Gb/s)"));
        lines.add(row("protection", protections()));
        lines.add(row("method", method + ", " + plain(seconds) + " s"));
        new TreeMap<>(result.figures()).forEach((name, value) -> lines.add(row("  " + name, plain(value))));
        lines.add(row("slots used", String.valueOf(design.slotsUsed())));
        lines.add(row("reserved", plain(reserved()) + " Gb/s"));
        lines.add(row("lightpaths", String.valueOf(design.lightpaths().size())));
        lines.add(row("checked", "every demand keeps its promise when any one of the " + links + " links is cut"));
        if (design.lightpaths().size() <= MOST_LISTED) {
            lines.add("");
            lines.add(columns("lightpath", "slots", "format", "n", "m", "THz", "route"));
            design.lightpaths().forEach(lightpath -> lines.add(line(lightpath)));
        }
        lines.add("");
        if (design.services().size() <= MOST_LISTED && design.lightpaths().size() <= MOST_LISTED) {
            design.services().forEach(service -> lines.add(line(service)));
        } else {
            lines.add("--json lists every lightpath and flow.");
        }
        return String.join(System.lineSeparator(), lines);
    }

    private String protections() {
        List<String> kinds = problem.demands().stream()
                .map(DesignProblem.Demand::protection)
                .distinct()
                .map(protection -> Names.of(protection.scheme()) + ", beta " + plain(protection.beta()))
                .toList();
        return kinds.size() == 1 ? kinds.get(0) : "differs by demand";
    }

    private static String line(Lightpath lightpath) {
        Placement placement = lightpath.placement();
        FrequencySlot itu = FrequencySlot.of(placement.firstSlot(), placement.slots());
        return columns(
                lightpath.id(),
                placement.firstSlot() + "-" + (placement.endSlot() - 1),
                lightpath.modulation().name(),
                String.valueOf(itu.n()),
                String.valueOf(itu.m()),
                String.format(Locale.ROOT, "%.5f", itu.centreTerahertz()),
                placement.route().toString());
    }

    private static String line(Service service) {
        return service.flows().stream()
                .map(flow -> plain(flow.gbps()) + " on " + String.join(" ", flow.lightpaths()))
                .collect(Collectors.joining(
                        "; ",
                        service.source() + " to " + service.destination() + ", " + plain(service.gbps()) + " Gb/s: ",
                        ""));
    }

    private double demanded() {
        return problem.demands().stream()
                .mapToDouble(DesignProblem.Demand::gbps)
                .sum();
    }

    private double reserved() {
        return result.design().services().stream()
                .flatMap(service -> service.flows().stream())
                .mapToDouble(Service.Flow::gbps)
                .sum();
    }

    private static String columns(
            String id, String slots, String format, String n, String m, String thz, String route) {
        return String.format(Locale.ROOT, "%-10s %-9s %-7s %5s %4s %10s  %s", id, slots, format, n, m, thz, route);
    }

    private static String row(String label, String value) {
        return String.format(Locale.ROOT, "%-14s %s", label, value);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
