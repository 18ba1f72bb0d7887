package io.flextwin.formats.topology.draft;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.network.Position;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each node of a draft a name of its own, and finds its position and its other names. */
final class DraftNodes {
    private final Draft draft;
    private final Map<String, String> namesById = new LinkedHashMap<>();
    private final Map<String, Position> positions = new HashMap<>();
    private final Map<String, String> aliases = new TreeMap<>();

    DraftNodes(Draft draft, List<Node> nodes, List<Alias> given) {
        this.draft = draft;
        name(nodes);
        place(nodes);
        alias(Stream.concat(nodes.stream().map(node -> new Alias(node.id(), node.id())), given.stream())
                .toList());
    }

    List<String> names() {
        return List.copyOf(namesById.values());
    }

    Map<String, Position> positions() {
        return positions;
    }

    Map<String, String> aliases() {
        return aliases;
    }

    String nameOf(String id) {
        String name = namesById.get(id);
        if (name == null) {
            throw new BadInputException(
                    id.isEmpty()
                            ? "the link lacks an end"
                            : Names.unknown("node", Cells.shown(id), namesById.keySet()));
        }
        return name;
    }

    private void name(List<Node> nodes) {
        Map<String, Long> uses =
                nodes.stream().collect(Collectors.groupingBy(DraftNodes::wanted, Collectors.counting()));
        List<String> renamed = new ArrayList<>();
        for (Node node : nodes) {
            if (node.id().isEmpty()) {
                throw draft.error(node.place(), "the node has no id");
            }
            String name = wanted(node);
            if (uses.getOrDefault(name, 0L) > 1) {
                name += " (" + node.id() + ")";
                renamed.add(name);
            }
            if (namesById.put(node.id(), name) != null) {
                throw draft.error(node.place(), "a second node is called '" + Cells.shown(node.id()) + "'");
            }
        }
        if (!renamed.isEmpty()) {
            draft.warn(
                    Place.FILE,
                    renamed.size() + " nodes share a label, so their names gain their ids: "
                            + Assembly.listed(renamed));
        }
    }

    private static String wanted(Node node) {
        return node.label().isEmpty() ? node.id() : node.label();
    }

    private void place(List<Node> nodes) {
        for (Node node : nodes) {
            OptionalDouble x =
                    draft.at(node.place(), () -> node.attributes().number(Attributes.LONGITUDE, "lon", "lng", "long"));
            OptionalDouble y = draft.at(node.place(), () -> node.attributes().number(Attributes.LATITUDE, "lat"));
            if (x.isEmpty() || y.isEmpty()) {
                continue;
            }
            if (!Position.isOnEarth(x.getAsDouble(), y.getAsDouble())) {
                draft.warn(
                        node.place(),
                        x.getAsDouble() + ", " + y.getAsDouble()
                                + " is no longitude and latitude, so all coordinates are left out");
                positions.clear();
                return;
            }
            positions.put(nameOf(node.id()), new Position(x.getAsDouble(), y.getAsDouble()));
        }
        // Tools fill in one place, mostly 0, 0, where they know none.
        if (positions.size() > 1 && Set.copyOf(positions.values()).size() == 1) {
            positions.clear();
        }
    }

    /** With ids from 0 and labels from 1, a number could mean either of two nodes. Then only the names count. */
    private void alias(List<Alias> all) {
        Set<String> names = Set.copyOf(namesById.values());
        Set<String> ambiguous = new HashSet<>();
        for (Alias alias : all) {
            String name = nameOf(alias.id());
            if (alias.alias().isEmpty() || alias.alias().equals(name)) {
                continue;
            }
            if (names.contains(alias.alias())) {
                aliases.clear();
                return;
            }
            if (!name.equals(aliases.computeIfAbsent(alias.alias(), any -> name))) {
                ambiguous.add(alias.alias());
            }
        }
        aliases.keySet().removeAll(ambiguous);
    }
}
