package io.flextwin.formats.topology;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.TextFile;
import java.util.List;
import java.util.function.Consumer;

/** Reads an edge list: a node count and a link count, or neither, then {@code a b km} a line. */
public final class EdgeListReader implements TopologyReader {
    @Override
    public String format() {
        return "edge list (optional node and link counts, then 'a b km' a line)";
    }

    @Override
    public boolean recognises(String head) {
        return EdgeList.startsLikeOne(head);
    }

    @Override
    public Topology read(String name, TextFile file, Consumer<String> warnings) {
        EdgeList list = EdgeList.parse(file);
        List<Link> links = ListedLinks.of(list, file, warnings);
        List<String> nodes = ListedNodes.of(list, file, warnings);
        try {
            return new Topology(name, nodes, links);
        } catch (BadInputException tooLarge) {
            throw file.error(file.lineNumber(), tooLarge);
        }
    }
}
