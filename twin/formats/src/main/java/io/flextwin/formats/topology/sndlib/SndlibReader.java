package io.flextwin.formats.topology.sndlib;

import io.flextwin.formats.sndlib.SndlibFile;
import io.flextwin.formats.sndlib.SndlibNative;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Draft.Kind;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.TopologyReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the network of an SNDlib file, which has no lengths but may have coordinates. */
public final class SndlibReader implements TopologyReader {
    @Override
    public String format() {
        return "SNDlib native";
    }

    @Override
    public boolean recognises(String head) {
        return SndlibNative.startsLikeOne(head);
    }

    @Override
    public void read(TextFile file, Draft draft) {
        add(SndlibNative.read(file), draft);
    }

    public static void add(SndlibFile file, Draft draft) {
        if (file.links().isEmpty() && !file.demands().isEmpty()) {
            throw draft.error(
                    Place.FILE,
                    "the file has " + file.nodes().size() + " nodes and "
                            + file.demands().size() + " demands, but no links: it is a demand matrix, for --demands");
        }
        boolean geographical = isGeographical(file);
        for (SndlibFile.Node node : file.nodes()) {
            Attributes position = new Attributes();
            if (geographical) {
                position.with(Attributes.LONGITUDE, node.x()).with(Attributes.LATITUDE, node.y());
            }
            draft.node(Place.line(node.line()), node.id(), "", position);
        }
        Kind kind = listsBothDirections(file.links()) ? Kind.DIRECTION : Kind.TWO_WAY;
        if (kind == Kind.DIRECTION) {
            draft.warn(
                    Place.FILE,
                    "each of the " + file.links().size() + " links has an opposite one; read as "
                            + file.links().size() / 2 + " two-way links");
        }
        file.links()
                .forEach(link ->
                        draft.edge(Place.line(link.line()), link.source(), link.target(), kind, new Attributes()));
    }

    /** The native syntax does not say. Pixels are whole numbers, as the degrees of all of a network's sites never are. */
    private static boolean isGeographical(SndlibFile file) {
        if (!file.coordinatesType().isEmpty()) {
            return file.coordinatesType().equalsIgnoreCase("geographical");
        }
        return !file.nodes().stream()
                .flatMap(node -> Stream.of(node.x(), node.y()))
                .allMatch(number -> number.matches("\\d*(\\.0*)?"));
    }

    /** Whether links are directed is in a separate model file, so it is told from the links themselves. */
    private static boolean listsBothDirections(List<SndlibFile.Pair> links) {
        Map<List<String>, Long> counts = links.stream()
                .collect(Collectors.groupingBy(link -> List.of(link.source(), link.target()), Collectors.counting()));
        return links.size() > 2
                && counts.entrySet().stream()
                        .allMatch(way -> way.getValue()
                                .equals(counts.get(List.of(
                                        way.getKey().get(1), way.getKey().get(0)))));
    }
}
