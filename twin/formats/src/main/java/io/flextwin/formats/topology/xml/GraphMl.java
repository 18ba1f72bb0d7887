package io.flextwin.formats.topology.xml;

import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.draft.Arrows;
import io.flextwin.formats.topology.draft.LengthAttributes;
import io.flextwin.formats.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads GraphML. Data is found by its key's {@code attr.name}, as the keys' ids differ from file to file. */
final class GraphMl {
    // Each default is copied to every node or edge.
    private static final int MOST_DEFAULTS = 100;

    private final Draft draft;
    private final Map<String, String> namesByKey = new HashMap<>();
    private final List<Element> keysWithDefault = new ArrayList<>();
    private final List<Element> nodes = new ArrayList<>();
    private final Set<String> ends = new HashSet<>();

    private GraphMl(Element root, Draft draft) {
        this.draft = draft;
        for (Element key : root.all("key")) {
            namesByKey.put(key.attribute("id"), key.attributes().getOrDefault("attr.name", key.attribute("id")));
            if (!key.textOf("default").isEmpty()) {
                keysWithDefault.add(key);
            }
        }
        if (keysWithDefault.size() > MOST_DEFAULTS) {
            throw draft.error(
                    Place.line(root.line()), "a GraphML file has at most " + MOST_DEFAULTS + " keys with a default");
        }
    }

    static void read(Element root, Draft draft) {
        draft.format("GraphML");
        List<Element> graphs = root.all("graph");
        if (graphs.isEmpty()) {
            throw draft.error(Place.line(root.line()), "the file has no <graph>");
        }
        if (graphs.size() > 1) {
            draft.warn(Place.line(graphs.get(1).line()), "only the first of the " + graphs.size() + " graphs is read");
        }
        GraphMl reader = new GraphMl(root, draft);
        reader.walk(graphs.get(0), root);
        reader.nodes.forEach(reader::addNode);
    }

    /** A graph that states no unit has that of {@code outer}, which is the nearest element around it that does. */
    private void walk(Element graph, Element outer) {
        Element stating = LengthAttributes.hasUnit(data(graph)) ? graph : outer;
        for (Element node : graph.all("node")) {
            nodes.add(node);
            node.all("graph").forEach(nested -> walk(nested, stating));
        }
        if (!graph.all("edge").isEmpty()) {
            draft.graph(Place.line(stating.line()), data(stating));
        }
        for (Element edge : graph.all("edge")) {
            ends.add(edge.attribute("source"));
            ends.add(edge.attribute("target"));
            arrows(edge, graph)
                    .addEdge(
                            draft,
                            Place.line(edge.line()),
                            edge.attribute("source"),
                            edge.attribute("target"),
                            data(edge));
        }
        draft.warnOfEach(
                graph.all("hyperedge"),
                edge -> Place.line(edge.line()),
                edge -> "a hyperedge is no link, and is left out",
                "hyperedges");
    }

    private void addNode(Element node) {
        // A node that holds a graph is a group, unless a link ends at it.
        if (node.all("graph").isEmpty() || ends.contains(node.attribute("id"))) {
            Attributes data = data(node);
            String label = data.text(Attributes.LABEL, "name");
            String drawn = node.descendant("NodeLabel").map(Element::text).orElse("");
            draft.node(Place.line(node.line()), node.attribute("id"), label.isEmpty() ? drawn : label, data);
        }
    }

    private static Arrows arrows(Element edge, Element graph) {
        if (!edge.attribute("directed").isEmpty()) {
            return Set.of("true", "1").contains(edge.attribute("directed")) ? Arrows.FORWARD : Arrows.NONE;
        }
        if (!graph.attribute("edgedefault").equals("directed")) {
            return Arrows.NONE;
        }
        return edge.descendant("Arrows")
                .map(drawn -> new Arrows(
                        Arrows.isDrawn(drawn.attribute("source")), Arrows.isDrawn(drawn.attribute("target"))))
                .orElse(Arrows.FORWARD);
    }

    private Attributes data(Element owner) {
        Attributes attributes = new Attributes();
        for (Element key : keysWithDefault) {
            if (List.of("", "all", owner.name()).contains(key.attribute("for"))) {
                attributes.with(nameOf(key.attribute("id")), key.textOf("default"));
            }
        }
        owner.all("data").forEach(data -> attributes.with(nameOf(data.attribute("key")), data.text()));
        return attributes;
    }

    private String nameOf(String key) {
        return namesByKey.getOrDefault(key, key);
    }
}
