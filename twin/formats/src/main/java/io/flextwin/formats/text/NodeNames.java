package io.flextwin.formats.text;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Internal;
import io.flextwin.core.Names;
import io.flextwin.core.network.Topology;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the node that a cell means: the one spelled so, else the only one that differs in case or number format, else the one with that alias. */
@Internal
public final class NodeNames {
    private final Set<String> nodes;
    private final Map<String, List<String>> byLooseSpelling;

    public NodeNames(Topology topology) {
        this.nodes = new LinkedHashSet<>(topology.nodes());
        this.byLooseSpelling = new HashMap<>();
        topology.aliases()
                .forEach((alias, node) -> byLooseSpelling.merge(
                        looseSpelling(alias),
                        List.of(node),
                        (one, other) -> Stream.concat(one.stream(), other.stream())
                                .distinct()
                                .toList()));
        byLooseSpelling.putAll(nodes.stream().collect(Collectors.groupingBy(NodeNames::looseSpelling)));
    }

    /** The nodes, in the topology's order. */
    public List<String> all() {
        return List.copyOf(nodes);
    }

    public String resolve(String cell) {
        if (nodes.contains(cell)) {
            return cell;
        }
        List<String> alike = byLooseSpelling.get(looseSpelling(cell));
        if (alike == null) {
            throw new BadInputException(Names.unknown("node", Cells.shown(cell), nodes));
        }
        if (alike.size() > 1) {
            throw new BadInputException("node '" + cell + "' could be " + String.join(" or ", alike));
        }
        return alike.get(0);
    }

    /** The node, or empty where {@link #resolve} would fail. */
    public Optional<String> find(String cell) {
        List<String> alike =
                nodes.contains(cell) ? List.of(cell) : byLooseSpelling.getOrDefault(looseSpelling(cell), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static String looseSpelling(String name) {
        OptionalInt number = Decimals.wholeNumber(name);
        return number.isPresent()
                ? Integer.toString(number.getAsInt())
                : Cells.clean(name).toLowerCase(Locale.ROOT);
    }
}
