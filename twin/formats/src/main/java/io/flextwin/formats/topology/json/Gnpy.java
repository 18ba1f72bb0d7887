package io.flextwin.formats.topology.json;

import static io.flextwin.formats.topology.json.Fields.attributesOf;
import static io.flextwin.formats.topology.json.Fields.placeOf;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.formats.json.Field;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a GNPy network. Its ROADMs are the nodes, and a chain of fibres and amplifiers between two is one direction. */
final class Gnpy {
    static final String YANG_ROOT = "gnpy-network-topology:topology";

    private static final String ROADM = "Roadm";
    private static final String TRANSCEIVER = "Transceiver";
    private static final Set<String> FIBRES = Set.of("Fiber", "RamanFiber");

    private record Part(Field field, String uid, String type, Set<String> next) {}

    private final Draft draft;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Set<String> passed = new HashSet<>();
    private final Set<String> onLinks = new HashSet<>();

    private Gnpy(Draft draft) {
        this.draft = draft;
    }

    static void read(Field top, Draft draft) {
        draft.format("GNPy");
        Gnpy reader = new Gnpy(draft);
        top.get("elements").items().forEach(reader::addPart);
        List<Part> roadms = reader.parts.values().stream()
                .filter(part -> part.type().equals(ROADM))
                .toList();
        if (roadms.size() < 2) {
            throw new BadInputException("this GNPy network has " + (roadms.isEmpty() ? "no ROADMs" : "only one ROADM")
                    + ", and a topology needs two: its nodes are the elements of type Roadm");
        }
        top.get("connections").items().forEach(reader::connect);
        reader.addNodes(roadms);
        roadms.forEach(roadm -> roadm.next().forEach(first -> reader.follow(roadm, reader.part(first))));
        draft.warnOfEach(
                reader.parts.values().stream()
                        .filter(part -> FIBRES.contains(part.type()) && !reader.onLinks.contains(part.uid()))
                        .toList(),
                fibre -> placeOf(fibre.field()),
                fibre -> "'" + Cells.shown(fibre.uid()) + "' is on no line between two ROADMs, and is left out",
                "such fibres");
    }

    private void addPart(Field element) {
        String uid = Cells.clean(element.get("uid").name());
        // YANG may put its module's name before a type.
        String type = element.get("type").name().replaceFirst("^.*:", "");
        if (parts.put(uid, new Part(element, uid, type, new LinkedHashSet<>())) != null) {
            throw draft.error(placeOf(element), "a second element is called '" + Cells.shown(uid) + "'");
        }
    }

    private void connect(Field connection) {
        String from = Cells.clean(connection.get("from_node").name());
        String to = Cells.clean(connection.get("to_node").name());
        draft.at(placeOf(connection), () -> part(from).next().add(part(to).uid()));
    }

    private Part part(String uid) {
        Part part = parts.get(uid);
        if (part == null) {
            throw new BadInputException(Names.unknown("element", Cells.shown(uid), parts.keySet()));
        }
        return part;
    }

    /** Cities are the names only if each ROADM has one of its own. */
    private void addNodes(List<Part> roadms) {
        boolean byCity = roadms.stream()
                        .map(roadm -> location(roadm).text("city"))
                        .filter(city -> !city.isEmpty())
                        .distinct()
                        .count()
                == roadms.size();
        for (Part roadm : roadms) {
            Attributes location = location(roadm);
            draft.node(placeOf(roadm.field()), roadm.uid(), byCity ? location.text("city") : "", location);
        }
    }

    private static Attributes location(Part part) {
        Field element = part.field();
        return element.has("metadata") && element.get("metadata").has("location")
                ? attributesOf(element.get("metadata").get("location"))
                : new Attributes();
    }

    private void follow(Part roadm, Part first) {
        if (first.type().equals(TRANSCEIVER)) {
            draft.alias(first.uid(), roadm.uid());
            return;
        }
        List<String> line = new ArrayList<>();
        BigDecimal km = BigDecimal.ZERO;
        Part part = first;
        while (!part.type().equals(ROADM)) {
            if (part.type().equals(TRANSCEIVER) || part.next().isEmpty()) {
                return;
            }
            if (part.next().size() > 1 || !passed.add(part.uid())) {
                throw draft.error(
                        placeOf(part.field()),
                        "lines split or join at '" + Cells.shown(part.uid()) + "', which is no ROADM");
            }
            line.add(part.uid());
            km = FIBRES.contains(part.type()) ? km.add(kmOf(part.field())) : km;
            part = part(part.next().iterator().next());
        }
        onLinks.addAll(line);
        draft.edge(
                placeOf(first.field()),
                roadm.uid(),
                part.uid(),
                Draft.Kind.DIRECTION,
                new Attributes().with(Attributes.KM, Double.toString(km.doubleValue())));
    }

    /** Decimal, so that the spans add up alike in both directions. */
    private BigDecimal kmOf(Field fibre) {
        Attributes parameters = attributesOf(fibre.get("params"));
        double length =
                draft.at(placeOf(fibre), () -> parameters.number("length")).orElse(-1);
        if (!(length >= 0 && Double.isFinite(length))) {
            throw draft.error(placeOf(fibre), "the fibre needs a length of 0 or more");
        }
        String unit = parameters.text("lengthunits");
        return switch (unit) {
            case "", "km" -> BigDecimal.valueOf(length);
            case "m" -> BigDecimal.valueOf(length).movePointLeft(3);
            default ->
                throw draft.error(placeOf(fibre), Names.unknown("length unit", Cells.shown(unit), List.of("km", "m")));
        };
    }
}
