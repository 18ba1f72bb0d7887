package io.flextwin.formats.design;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;
import io.flextwin.core.protection.check.DesignCheck;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.json.Field;
import io.flextwin.formats.json.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What {@code protect --json} writes: a design, and the formats and guard band that it was made with. */
public record DesignFile(Design design, Transmission transmission) {
    /** Reads a design, and has the checker confirm it on the network, with the file's own transmission. */
    public static DesignFile read(Path file, NetworkSpec spec) {
        return parse(file.toString(), JsonText.read(file, "a design"), spec);
    }

    /** {@code name} is what messages call the text. */
    public static DesignFile parse(String name, String text, NetworkSpec spec) {
        return JsonText.parse(name, text, top -> {
            if (top.has("duplex") && top.flag("duplex") != spec.duplex()) {
                throw new BadInputException("the design was made " + (spec.duplex() ? "without" : "with")
                        + " --duplex, and the network must be the same");
            }
            Network network = spec.network();
            Transmission transmission = transmission(top.get("transmission"));
            Design design = new Design(
                    each(top.get("lightpaths"), lightpath -> lightpath(lightpath, network, transmission)),
                    each(top.get("demands"), DesignFile::service));
            requireSound(design, spec.withTransmission(transmission));
            return new DesignFile(design, transmission);
        });
    }

    private static Transmission transmission(Field transmission) {
        return new Transmission(
                each(
                        transmission.get("formats"),
                        format -> new Modulation(
                                format.get("name").name(),
                                format.get("bitsPerHertz").number(),
                                format.get("reachKm").number())),
                transmission.get("guardSlots").whole());
    }

    private static Lightpath lightpath(Field lightpath, Network network, Transmission transmission) {
        int firstSlot = lightpath.get("firstSlot").whole();
        int slots = lightpath.get("slots").whole();
        if (firstSlot < 0 || slots < 1) {
            throw new BadInputException("no block has " + slots + " slots from slot " + firstSlot);
        }
        String name = lightpath.get("modulation").name();
        Modulation format = transmission.formats().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Names.unknown(
                        "format",
                        name,
                        transmission.formats().stream().map(Modulation::name).toList())));
        return new Lightpath(
                lightpath.get("id").name(), new Placement(route(lightpath, network), firstSlot, slots), format);
    }

    private static Route route(Field lightpath, Network network) {
        List<String> nodes = lightpath.get("route").items().map(Field::name).toList();
        if (nodes.size() < 2) {
            throw new BadInputException("a route has two nodes or more");
        }
        List<Fibre> hops = new ArrayList<>();
        for (int hop = 1; hop < nodes.size(); hop++) {
            List<Fibre> fibres = network.between(nodes.get(hop - 1), nodes.get(hop));
            String ends = nodes.get(hop - 1) + " and " + nodes.get(hop);
            if (fibres.isEmpty()) {
                throw new BadInputException("no link of " + network.topology().name() + " joins " + ends);
            }
            if (fibres.size() > 1 && !lightpath.has("fibres")) {
                throw new BadInputException("several links join " + ends + ", so it needs 'fibres'");
            }
            hops.add(fibres.get(0));
        }
        if (!lightpath.has("fibres")) {
            return network.routeOver(hops);
        }
        int[] fibres = lightpath.get("fibres").items().mapToInt(Field::whole).toArray();
        if (fibres.length != hops.size()) {
            throw new BadInputException("it has " + fibres.length + " fibres for " + hops.size() + " hops");
        }
        return new Route(nodes, fibres);
    }

    private static Service service(Field demand) {
        double gbps = demand.get("gbps").number();
        if (!(gbps > 0 && gbps <= Transmission.MAX_GBPS)) {
            throw new BadInputException("no demand has a rate of " + gbps + " Gb/s");
        }
        return new Service(
                demand.get("id").name(),
                demand.get("source").name(),
                demand.get("destination").name(),
                gbps,
                new Protection(
                        Protection.Scheme.named(demand.get("scheme").name()),
                        demand.get("beta").number()),
                demand.get("flows")
                        .items()
                        .map(flow -> new Service.Flow(
                                flow.get("gbps").number(),
                                flow.get("lightpaths").items().map(Field::name).toList()))
                        .toList());
    }

    /** Reads a list's items, and says which one an error is about, unless it does so itself. */
    private static <T> List<T> each(Field list, Function<Field, T> reader) {
        return list.items()
                .map(item -> {
                    try {
                        return reader.apply(item);
                    } catch (BadInputException e) {
                        String cause = String.valueOf(e.getMessage());
                        throw cause.startsWith(item.path()) ? e : new BadInputException(item.path() + ": " + cause, e);
                    }
                })
                .toList();
    }

    private static void requireSound(Design design, NetworkSpec spec) {
        List<Demand> demands = design.services().stream()
                .map(service ->
                        new Demand(service.source(), service.destination(), service.gbps(), service.protection()))
                .toList();
        List<String> faults =
                DesignCheck.faultsOf(new DesignProblem(spec, demands, DesignProblem.UNLIMITED_DEGREE), design);
        if (!faults.isEmpty()) {
            throw new BadInputException("the design does not hold on this network: " + faults.get(0)
                    + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : ""));
        }
    }
}
