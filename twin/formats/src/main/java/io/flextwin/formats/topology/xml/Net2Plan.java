package io.flextwin.formats.topology.xml;

import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.xml.Element;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads Net2Plan's .n2p files: the first schema, which refers to nodes by their place, and those with ids and layers. */
final class Net2Plan {
    private static final Pattern OPTICAL = Pattern.compile("(?i)wdm|optical|physical|fib(re|er)");

    private Net2Plan() {}

    static boolean isRoot(Element root) {
        return root.name().equals("network")
                && Stream.of("physicalTopology", "layer")
                        .anyMatch(part -> !root.all(part).isEmpty());
    }

    static void read(Element root, Draft draft) {
        draft.format("Net2Plan");
        Optional<Element> legacy = root.all("physicalTopology").stream().findFirst();
        List<Element> nodes = legacy.orElse(root).all("node");
        for (int at = 0; at < nodes.size(); at++) {
            Element node = nodes.get(at);
            Attributes position = new Attributes()
                    .with(Attributes.LONGITUDE, node.attribute("xCoord"))
                    .with(Attributes.LATITUDE, node.attribute("yCoord"));
            draft.node(
                    Place.line(node.line()),
                    node.attributes().getOrDefault("id", Integer.toString(at)),
                    node.attribute("name"),
                    position);
        }
        for (Element link : legacy.orElseGet(() -> fibreLayer(root, draft)).all("link")) {
            String km = link.attributes().getOrDefault("lengthInKm", link.attribute("linkLengthInKm"));
            draft.edge(
                    Place.line(link.line()),
                    link.attribute("originNodeId"),
                    link.attribute("destinationNodeId"),
                    Draft.Kind.DIRECTION,
                    new Attributes().with(Attributes.KM, km));
        }
    }

    /** The layer whose links no lower layer carries; then one with an optical name, then the default one. */
    private static Element fibreLayer(Element root, Draft draft) {
        Set<String> carried = root.all("layerCouplingDemand").stream()
                .map(coupling -> coupling.attribute("upperLayerLinkId"))
                .collect(Collectors.toSet());
        List<Element> layers = root.all("layer");
        Element chosen = layers.stream()
                .min(Comparator.comparing((Element layer) -> layer.all("link").isEmpty())
                        .thenComparing(layer ->
                                layer.all("link").stream().anyMatch(link -> carried.contains(link.attribute("id"))))
                        .thenComparing(layer ->
                                !OPTICAL.matcher(layer.attribute("name")).find())
                        .thenComparing(
                                layer -> !layer.attribute("isDefaultLayer").equals("true")))
                .orElseThrow();
        if (layers.size() > 1) {
            draft.warn(
                    Place.line(chosen.line()),
                    "of the " + layers.size() + " layers, only '" + Cells.shown(chosen.attribute("name"))
                            + "' is read");
        }
        return chosen;
    }
}
