package io.flextwin.formats.topology;

import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.draft.Alias;
import io.flextwin.formats.topology.draft.Assembly;
import io.flextwin.formats.topology.draft.Edge;
import io.flextwin.formats.topology.draft.LengthAttributes;
import io.flextwin.formats.topology.draft.LengthUnit;
import io.flextwin.formats.topology.draft.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The nodes and edges of a file as its reader finds them. What all formats share follows once the file is read:
 * names, directions, lengths, limits, and a warning for all that is doubtful.
 */
public final class Draft {
    /** What an edge of a file stands for. */
    public enum Kind {
        TWO_WAY,
        /** One direction of a link. With an opposite one it makes a two-way link, and without it is one-way. */
        DIRECTION,
        ONE_WAY
    }

    private static final int MOST_SHOWN = 5;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}[\\s\\p{Cc}]*");

    private final String file;
    private final Consumer<String> warnings;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Alias> aliases = new ArrayList<>();
    private String name;
    private String format;
    private LengthUnit unit = LengthUnit.KILOMETRE;

    Draft(String file, String name, String format, Consumer<String> warnings) {
        this.file = file;
        this.name = name;
        this.format = format;
        this.warnings = warnings;
    }

    /** Names the topology otherwise than by its file. */
    public void name(String newName) {
        name = newName;
    }

    /** Says which of the reader's formats the file is in. */
    public void format(String newFormat) {
        format = newFormat;
    }

    /**
     * Says what the file gives for the graph whose edges are added from now on.
     *
     * @param attributes may have the unit of the lengths that have none of their own
     */
    public void graph(Place place, Attributes attributes) {
        unit = LengthAttributes.unitOfGraph(this, place, attributes);
    }

    /**
     * Adds a node, which is named by its label, or by its id if the label is empty.
     *
     * @param attributes may have a longitude and a latitude
     */
    public void node(Place place, String id, String label, Attributes attributes) {
        if (nodes.size() == Topology.MAX_NODES) {
            throw error(place, "a topology has at most " + Topology.MAX_NODES + " nodes");
        }
        nodes.add(new Node(place, tidy(id), tidy(label), attributes));
    }

    /** Lets users call the node of that id by one more name. */
    public void alias(String alias, String id) {
        aliases.add(new Alias(tidy(alias), tidy(id)));
    }

    /**
     * Adds an edge between the nodes of these ids.
     *
     * @param attributes may have a length, a weight and slots
     */
    public void edge(Place place, String source, String target, Kind kind, Attributes attributes) {
        // Each link may be listed in both directions.
        if (edges.size() == 2 * Topology.MAX_LINKS) {
            throw error(place, "a topology has at most " + Topology.MAX_LINKS + " links");
        }
        edges.add(new Edge(place, tidy(source), tidy(target), kind, attributes, unit));
    }

    public void warn(Place place, String text) {
        warnings.accept(place.message(file, text));
    }

    public BadInputException error(Place place, String cause) {
        return new Placed(place.message(file, cause));
    }

    /** Gives a place to any error of the step that has none yet. */
    public <T> T at(Place place, Supplier<T> step) {
        try {
            return step.get();
        } catch (Placed placed) {
            throw placed;
        } catch (BadInputException unplaced) {
            throw error(place, String.valueOf(unplaced.getMessage()));
        }
    }

    /** Warns of the first few of many things that are alike, and counts the rest. */
    public <T> void warnOfEach(List<T> things, Function<T, Place> place, Function<T, String> text, String plural) {
        things.stream().limit(MOST_SHOWN).forEach(thing -> warn(place.apply(thing), text.apply(thing)));
        if (things.size() > MOST_SHOWN) {
            warn(Place.FILE, "there are " + things.size() + " " + plural + " in all");
        }
    }

    LoadedTopology finish() {
        return new Assembly(this, nodes, aliases, edges).topology(name, format);
    }

    /** A label may span lines, but a name is typed on one. */
    private static String tidy(String text) {
        return Cells.clean(CONTROL.matcher(text).replaceAll(" "));
    }

    private static final class Placed extends BadInputException {
        private static final long serialVersionUID = 1L;

        Placed(String message) {
            super(message);
        }
    }
}
