package io.flextwin.formats.topology.json;

import static io.flextwin.formats.topology.json.Fields.attributesOf;
import static io.flextwin.formats.topology.json.Fields.placeOf;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.json.Field;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Draft.Kind;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.draft.LengthAttributes;
import java.util.ArrayList;
import java.util.List;

/** Reads the node-link JSON of NetworkX and XLRON, and that of Flex Net Sim, whose links have a src and a dst. */
final class NodeLink {
    private NodeLink() {}

    static void read(Field top, Draft draft) {
        if (!top.has("links") && !top.has("edges")) {
            throw new BadInputException("the file has 'nodes', but neither 'links' nor 'edges'");
        }
        Field links = top.get(top.has("links") ? "links" : "edges");
        boolean flexNetSim =
                links.items().findFirst().filter(link -> link.has("src")).isPresent();
        draft.format(flexNetSim ? "Flex Net Sim" : "node-link JSON");
        Kind kind = (top.has("directed") ? top.flag("directed") : flexNetSim) ? Kind.DIRECTION : Kind.TWO_WAY;

        addGraph(top, draft);
        List<String> ids = new ArrayList<>();
        top.get("nodes").items().forEach(node -> ids.add(addNode(node, draft)));
        boolean idsAreNames = ids.stream().noneMatch(Decimals::isNumber);
        links.items()
                .forEach(link -> draft.edge(
                        placeOf(link),
                        end(link.get(flexNetSim ? "src" : "source"), ids, idsAreNames),
                        end(link.get(flexNetSim ? "dst" : "target"), ids, idsAreNames),
                        kind,
                        attributesOf(link)));
        draft.warnOfEach(
                links.items()
                        .filter(link -> link.value().path(Attributes.SLOTS).isContainerNode())
                        .toList(),
                Fields::placeOf,
                link -> "slots by band or by core are left out, as a fibre has one spectrum here",
                "such links");
    }

    /** NetworkX has the graph's attributes under {@code graph}, at first as a list of pairs. Others have them at the top. */
    private static void addGraph(Field top, Draft draft) {
        Field graph = top.has("graph") ? top.get("graph") : top;
        Attributes attributes = graph.value().isObject() ? attributesOf(graph) : new Attributes();
        if (graph.value().isArray()) {
            graph.value()
                    .forEach(pair ->
                            attributes.with(pair.path(0).asText(), pair.path(1).asText()));
        }
        if (LengthAttributes.hasUnit(attributes)) {
            draft.graph(placeOf(graph), attributes);
        } else {
            draft.graph(Place.FILE, attributesOf(top));
        }
    }

    private static String addNode(Field node, Draft draft) {
        Attributes attributes = attributesOf(node);
        String name = attributes.text("name", Attributes.LABEL);
        String id = node.has("id") || name.isEmpty() ? id(node.get("id")) : name;
        draft.node(placeOf(node), id, "", attributes);
        draft.alias(name, id);
        return id;
    }

    /** NetworkX 1 and D3 refer to a node by its place in the list. */
    private static String end(Field end, List<String> ids, boolean idsAreNames) {
        boolean byPlace = idsAreNames && end.value().isInt() && end.whole() >= 0 && end.whole() < ids.size();
        return byPlace ? ids.get(end.whole()) : id(end);
    }

    /** An id may be any value; a grid's are lists. */
    private static String id(Field id) {
        if (id.value().canConvertToExactIntegral() && id.value().canConvertToLong()) {
            return Long.toString(id.value().longValue());
        }
        return id.value().isValueNode() ? id.value().asText() : id.value().toString();
    }
}
