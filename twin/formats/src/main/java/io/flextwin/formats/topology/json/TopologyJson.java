package io.flextwin.formats.topology.json;

import static io.flextwin.formats.topology.json.Fields.attributesOf;
import static io.flextwin.formats.topology.json.Fields.placeOf;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Position;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.json.Field;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Draft.Kind;
import io.flextwin.formats.topology.LoadedTopology;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Our own format, which holds all of a topology. Unlike the others it refuses a key that it does not know. */
public final class TopologyJson {
    private static final String FORMAT = "flextwin-topology";
    private static final int VERSION = 1;

    private TopologyJson() {}

    /** The text of a file, with a node or a link on each line. */
    public static String write(LoadedTopology loaded) {
        Topology topology = loaded.topology();
        Map<String, List<String>> aliases = topology.aliases().keySet().stream()
                .collect(Collectors.groupingBy(alias -> topology.aliases().getOrDefault(alias, "")));
        return """
                {
                  "format": "%s",
                  "version": %s,
                  "name": %s,
                  "nodes": [
                    %s
                  ],
                  "links": [
                    %s
                  ]
                }
                """.formatted(
                        FORMAT,
                        VERSION,
                        JsonNodeFactory.instance.textNode(topology.name()),
                        lines(topology.nodes().stream()
                                .map(node -> node(
                                        node, topology.positions().get(node), aliases.getOrDefault(node, List.of())))),
                        lines(IntStream.range(0, topology.links().size())
                                .mapToObj(at -> link(
                                        topology.links().get(at), loaded.slots().get(at)))));
    }

    private static String lines(Stream<ObjectNode> objects) {
        return objects.map(ObjectNode::toString).collect(Collectors.joining(",\n    "));
    }

    private static ObjectNode node(String name, @Nullable Position position, List<String> aliases) {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("name", name);
        if (position != null) {
            node.put(Attributes.LONGITUDE, position.longitude()).put(Attributes.LATITUDE, position.latitude());
        }
        aliases.forEach(alias -> node.withArrayProperty("aliases").add(alias));
        return node;
    }

    private static ObjectNode link(Link link, @Nullable Integer slots) {
        ObjectNode object = JsonNodeFactory.instance
                .objectNode()
                .put("a", link.a())
                .put("b", link.b())
                .put(Attributes.KM, link.km());
        if (link.oneWay()) {
            object.put("oneWay", true);
        }
        return slots == null ? object : object.put(Attributes.SLOTS, slots);
    }

    static boolean isOne(Field top) {
        return top.value().path("format").asText().strip().equalsIgnoreCase(FORMAT);
    }

    static void read(Field top, Draft draft) {
        draft.format("flextwin JSON");
        int version = top.get("version").whole();
        if (version != VERSION) {
            throw new BadInputException(
                    "the file has version " + version + " of the format, and this release reads version " + VERSION);
        }
        requireKeys(top, draft, "format", "version", "name", "nodes", "links");
        if (top.has("name")) {
            draft.name(top.get("name").name());
        }
        top.get("nodes").items().forEach(node -> {
            requireKeys(node, draft, "name", Attributes.LONGITUDE, Attributes.LATITUDE, "aliases");
            String name = node.get("name").name();
            draft.node(placeOf(node), name, "", attributesOf(node));
            if (node.has("aliases")) {
                node.get("aliases").items().forEach(alias -> draft.alias(alias.name(), name));
            }
        });
        top.get("links").items().forEach(link -> {
            requireKeys(link, draft, "a", "b", Attributes.KM, "oneWay", Attributes.SLOTS);
            draft.edge(
                    placeOf(link),
                    link.get("a").name(),
                    link.get("b").name(),
                    link.flag("oneWay") ? Kind.ONE_WAY : Kind.TWO_WAY,
                    attributesOf(link));
        });
    }

    private static void requireKeys(Field object, Draft draft, String... keys) {
        List<String> known = List.of(keys);
        for (String key : object.members().keySet()) {
            if (!known.contains(key)) {
                throw draft.error(placeOf(object), Names.unknown("key", Cells.shown(key), known));
            }
        }
    }
}
