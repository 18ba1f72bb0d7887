package io.flextwin.formats.topology.gml;

import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.TopologyReader;
import io.flextwin.formats.topology.draft.Arrows;
import io.flextwin.formats.topology.draft.LengthAttributes;
import java.util.List;
import java.util.regex.Pattern;

/** Reads GML. A repeated edge is a parallel link with or without {@code multigraph 1}, which Topology Zoo omits. */
public final class GmlReader implements TopologyReader {
    private static final Pattern GRAPH = Pattern.compile("(?im)^[^#\\n]*?\\bgraph\\s*+\\[");

    @Override
    public String format() {
        return "GML";
    }

    @Override
    public boolean recognises(String head) {
        return GRAPH.matcher(head).find();
    }

    @Override
    public void read(TextFile file, Draft draft) {
        GmlList top = GmlList.read(file);
        List<GmlList> graphs = top.all("graph");
        if (graphs.isEmpty()) {
            throw draft.error(Place.FILE, "the file has no 'graph [' at its top level");
        }
        if (graphs.size() > 1) {
            draft.warn(Place.line(graphs.get(1).line()), "only the first of the " + graphs.size() + " graphs is read");
        }
        GmlList graph = graphs.get(0);
        GmlList stating = LengthAttributes.hasUnit(attributes(graph)) ? graph : top;
        draft.graph(Place.line(stating.line()), attributes(stating));
        for (GmlList node : graph.all("node")) {
            // yEd writes its groups as nodes.
            if (!node.value("isgroup").equals("1")) {
                Attributes attributes = attributes(node);
                draft.node(
                        Place.line(node.line()),
                        node.value("id"),
                        attributes.text(Attributes.LABEL, "name"),
                        attributes);
            }
        }
        boolean drawn = top.value("creator").matches("(?is).*\\by(files|ed)\\b.*")
                || graph.all("edge").stream()
                        .flatMap(edge -> edge.all("graphics").stream())
                        .anyMatch(graphics -> !arrowsIn(graphics).equals(Arrows.NONE));
        for (GmlList edge : graph.all("edge")) {
            arrows(edge, graph, drawn)
                    .addEdge(
                            draft,
                            Place.line(edge.line()),
                            edge.value("source"),
                            edge.value("target"),
                            attributes(edge));
        }
    }

    private static Arrows arrows(GmlList edge, GmlList graph, boolean drawn) {
        if (!edge.value("directed").isEmpty()) {
            return edge.value("directed").equals("1") ? Arrows.FORWARD : Arrows.NONE;
        }
        if (!graph.value("directed").equals("1")) {
            return Arrows.NONE;
        }
        List<GmlList> graphics = edge.all("graphics");
        return drawn && !graphics.isEmpty() ? arrowsIn(graphics.get(0)) : Arrows.FORWARD;
    }

    private static Arrows arrowsIn(GmlList graphics) {
        String ends = graphics.value("arrow");
        return new Arrows(
                Arrows.isDrawn(graphics.value("sourcearrow")) || ends.matches("first|both"),
                Arrows.isDrawn(graphics.value("targetarrow")) || ends.matches("last|both"));
    }

    private static Attributes attributes(GmlList list) {
        Attributes attributes = new Attributes();
        list.values().forEach(attributes::with);
        return attributes;
    }
}
