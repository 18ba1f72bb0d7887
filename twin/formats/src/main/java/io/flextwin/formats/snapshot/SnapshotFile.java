package io.flextwin.formats.snapshot;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Position;
import io.flextwin.core.network.Route;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.json.Field;
import io.flextwin.formats.json.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network's connections at one moment, as JSON: what a twin's snapshot route answers, or a bare list of connections.
 *
 * @param spec the network, if the file has it
 * @param lines the line of each connection
 * @param dark the ids of the connections that are left out, because a plan has suspended them
 * @param design its protected services and their lightpaths
 */
public record SnapshotFile(
        Optional<NetworkSpec> spec,
        List<Input.ReportSetUp> connections,
        List<Long> lines,
        Design design,
        List<Integer> downLinks,
        List<String> dark) {
    /** {@code name} is what messages call the text. */
    public static SnapshotFile parse(String name, String text) {
        return JsonText.parse(name, text, top -> of(top, ConnectionLines.in(text)));
    }

    private static SnapshotFile of(Field top, List<Long> lines) {
        Field list = top.value().isArray() ? top : top.get("connections");
        Optional<NetworkSpec> spec = top.has("spec") ? Optional.of(spec(top.get("spec"))) : Optional.empty();
        Transmission transmission = spec.map(NetworkSpec::transmission).orElse(Transmission.DEEP_RMSA);
        List<Field> items = list.items().toList();
        List<Integer> plain = IntStream.range(0, items.size())
                .filter(at -> !items.get(at).flag("dark") && !items.get(at).flag("ofService"))
                .boxed()
                .toList();
        return new SnapshotFile(
                spec,
                plain.stream().map(items::get).map(SnapshotFile::connection).toList(),
                plain.stream().map(lines::get).toList(),
                new Design(
                        list.items()
                                .filter(item -> item.flag("ofService"))
                                .map(item -> lightpath(item, transmission))
                                .toList(),
                        listed(top, "services").map(SnapshotFile::service).toList()),
                listed(top, "downLinks").map(Field::whole).toList(),
                items.stream()
                        .filter(item -> item.flag("dark"))
                        .map(item -> item.get("id").name())
                        .toList());
    }

    private static NetworkSpec spec(Field spec) {
        List<Link> links = spec.get("links")
                .items()
                .map(link -> new Link(
                        link.get("a").name(),
                        link.get("b").name(),
                        link.get("km").number(),
                        link.flag("oneWay")))
                .toList();
        Map<String, Position> positions = new LinkedHashMap<>();
        if (spec.has("positions")) {
            spec.get("positions")
                    .members()
                    .forEach((node, at) -> positions.put(
                            node,
                            new Position(
                                    at.get("longitude").number(),
                                    at.get("latitude").number())));
        }
        Map<String, String> aliases = new LinkedHashMap<>();
        if (spec.has("aliases")) {
            spec.get("aliases").members().forEach((alias, node) -> aliases.put(alias, node.name()));
        }
        Topology topology = new Topology(
                spec.has("name") ? spec.get("name").name() : "snapshot",
                spec.get("nodes").items().map(Field::name).toList(),
                links,
                positions,
                aliases);
        DeviceProfile profile = DeviceProfile.HOP_TUNING;
        if (spec.has("profile")) {
            Field delays = spec.get("profile");
            profile = new DeviceProfile(
                    (long) delays.get("signallingMicros").number(),
                    (long) delays.get("switchingMicros").number(),
                    (long) delays.get("tuningMicros").number(),
                    (long) delays.get("switchingOffMicros").number());
        }
        List<Modulation> formats = listed(spec, "formats")
                .map(format -> new Modulation(
                        format.get("name").name(),
                        format.get("bitsPerHertz").number(),
                        format.get("reachKm").number()))
                .toList();
        return new NetworkSpec(
                topology,
                spec.get("slots").whole(),
                spec.flag("duplex"),
                NetworkSpec.DEFAULT_WINDOW,
                DeviceDrive.MODELLED,
                profile,
                new Transmission(
                        formats.isEmpty() ? Transmission.DEEP_RMSA.formats() : formats,
                        spec.has("guardSlots") ? spec.get("guardSlots").whole() : 0),
                listed(spec, "reserved")
                        .map(range -> new Reservation(
                                range.get("link").whole(),
                                range.get("firstSlot").whole(),
                                range.get("slots").whole()))
                        .toList());
    }

    private static Stream<Field> listed(Field owner, String name) {
        return owner.has(name) ? owner.get(name).items() : Stream.empty();
    }

    private static Lightpath lightpath(Field item, Transmission transmission) {
        Input.ReportSetUp block = connection(item);
        Modulation format = transmission.formatFor(item.get("km").number());
        if (format == null
                || block.fibres().isEmpty()
                || block.fibres().size() != block.route().size() - 1
                || block.firstSlot() < 0
                || block.slots() <= transmission.guardSlots()) {
            throw new BadInputException("lightpath '" + block.id()
                    + "' needs a fibre for each hop, a block with a signal in it, and a format that reaches");
        }
        Route route = new Route(
                block.route(),
                block.fibres().stream().mapToInt(Integer::intValue).toArray());
        return new Lightpath(
                block.id(), new Placement(route, block.firstSlot(), block.slots() - transmission.guardSlots()), format);
    }

    private static Service service(Field item) {
        Field protection = item.get("protection");
        return new Service(
                item.get("id").name(),
                item.get("source").name(),
                item.get("destination").name(),
                item.get("gbps").number(),
                new Protection(
                        Protection.Scheme.named(protection.get("scheme").name()),
                        protection.get("beta").number()),
                item.get("flows")
                        .items()
                        .map(flow -> new Service.Flow(
                                flow.get("gbps").number(),
                                flow.get("lightpaths").items().map(Field::name).toList()))
                        .toList());
    }

    private static Input.ReportSetUp connection(Field connection) {
        return new Input.ReportSetUp(
                0,
                connection.get("id").name(),
                connection.get("route").items().map(Field::name).toList(),
                connection.has("fibres")
                        ? connection.get("fibres").items().map(Field::whole).toList()
                        : List.of(),
                connection.get("firstSlot").whole(),
                connection.get("slots").whole(),
                connection.has("gbps") ? connection.get("gbps").number() : 0);
    }
}
