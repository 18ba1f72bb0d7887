package io.flextwin.formats.topology.draft;

import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;

/** The arrows of a drawn edge. yEd calls every graph directed, and shows a direction by an arrow at one end. */
public record Arrows(boolean atSource, boolean atTarget) {
    public static final Arrows FORWARD = new Arrows(false, true);
    public static final Arrows NONE = new Arrows(false, false);

    public static boolean isDrawn(String shape) {
        return !shape.isEmpty() && !shape.equals("none");
    }

    public void addEdge(Draft draft, Place place, String source, String target, Attributes attributes) {
        boolean backward = atSource && !atTarget;
        Draft.Kind kind = atSource == atTarget ? Draft.Kind.TWO_WAY : Draft.Kind.DIRECTION;
        draft.edge(place, backward ? target : source, backward ? source : target, kind, attributes);
    }
}
