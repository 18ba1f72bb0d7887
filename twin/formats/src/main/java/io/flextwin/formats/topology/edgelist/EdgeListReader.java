package io.flextwin.formats.topology.edgelist;

import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.TopologyReader;
import io.flextwin.formats.topology.draft.Edge;
import java.util.function.Function;

/** Reads an edge list: plain lines of {@code a b km}, perhaps after the counts, or CSV with a header. */
public final class EdgeListReader implements TopologyReader {
    @Override
    public String format() {
        return "edge list";
    }

    @Override
    public boolean recognises(String head) {
        return EdgeRows.startsLikeOne(head);
    }

    @Override
    public void read(TextFile file, Draft draft) {
        EdgeList list = EdgeList.parse(file, draft);
        Function<Edge, Draft.Kind> kinds = ListedLinks.kinds(list, draft);
        ListedNodes.of(list, draft).forEach(node -> draft.node(Place.FILE, node, "", new Attributes()));
        list.edges()
                .forEach(edge ->
                        draft.edge(edge.place(), edge.source(), edge.target(), kinds.apply(edge), edge.attributes()));
    }
}
