package io.flextwin.core.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A topology with its nodes and fibres numbered. Link {@code i} has the fibres {@code 2i} (a to b) and {@code 2i + 1}
 * (b to a), or in a duplex network the one fibre {@code i}.
 */
public final class Network {
    public static final int UNKNOWN_NODE = -1;

    private final Topology topology;
    private final boolean duplex;
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final List<Fibre> fibres = new ArrayList<>();
    private final List<List<Fibre>> leaving = new ArrayList<>();
    private final List<List<Fibre>> entering = new ArrayList<>();

    public Network(Topology topology, boolean duplex) {
        this.topology = topology;
        this.duplex = duplex;
        for (String node : topology.nodes()) {
            nodeIndex.put(node, nodeIndex.size());
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        topology.links().forEach(this::lay);
        leaving.replaceAll(
                list -> list.stream().sorted(Comparator.comparingInt(Fibre::to)).toList());
        entering.replaceAll(List::copyOf);
    }

    private void lay(Link link) {
        Fibre forth = new Fibre(fibres.size(), indexOf(link.a()), indexOf(link.b()), link.km());
        Fibre back = new Fibre(duplex ? forth.number() : forth.number() + 1, forth.to(), forth.from(), link.km());
        fibres.add(forth);
        if (!duplex) {
            fibres.add(back);
        }
        for (Fibre direction : List.of(forth, back)) {
            leaving.get(direction.from()).add(direction);
            entering.get(direction.to()).add(direction);
        }
    }

    public Topology topology() {
        return topology;
    }

    public boolean duplex() {
        return duplex;
    }

    public int nodeCount() {
        return leaving.size();
    }

    public int fibreCount() {
        return fibres.size();
    }

    /** The node's place in the topology, or {@link #UNKNOWN_NODE}. */
    public int indexOf(String node) {
        return nodeIndex.getOrDefault(node, UNKNOWN_NODE);
    }

    public String nameOf(int node) {
        return topology.nodes().get(node);
    }

    public Fibre fibre(int number) {
        return fibres.get(number);
    }

    /** The place in the topology of the link that a fibre is part of. */
    public int linkOf(int fibre) {
        return duplex ? fibre : fibre / 2;
    }

    /** A link's one or two fibres. */
    public List<Fibre> fibresOf(int link) {
        return duplex ? List.of(fibre(link)) : List.of(fibre(2 * link), fibre(2 * link + 1));
    }

    /** Whether the route takes any of the links, given by their place in the topology. */
    public boolean crosses(Route route, Set<Integer> links) {
        for (int hop = 0; hop < route.hops() && !links.isEmpty(); hop++) {
            if (links.contains(linkOf(route.fibre(hop)))) {
                return true;
            }
        }
        return false;
    }

    public String describeLink(int link) {
        return topology.links().get(link).a() + " - "
                + topology.links().get(link).b();
    }

    public double km(Route route) {
        double km = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            km += fibres.get(route.fibre(hop)).km();
        }
        return km;
    }

    /** The fibres that leave a node, by the node that they enter and then by number. */
    public List<Fibre> leaving(int node) {
        return leaving.get(node);
    }

    public List<Fibre> entering(int node) {
        return entering.get(node);
    }

    /** The fibres from one node to another: several where links are parallel, none where a node is unknown. */
    public List<Fibre> between(String from, String to) {
        int start = indexOf(from);
        int end = indexOf(to);
        return start == UNKNOWN_NODE
                ? List.of()
                : leaving(start).stream().filter(fibre -> fibre.to() == end).toList();
    }

    public Route routeOver(List<Fibre> hops) {
        List<String> nodes = new ArrayList<>();
        nodes.add(nameOf(hops.get(0).from()));
        hops.forEach(hop -> nodes.add(nameOf(hop.to())));
        return new Route(nodes, hops.stream().mapToInt(Fibre::number).toArray());
    }

    /** Whether the route visits no node twice and each of its fibres joins the nodes around it. */
    public boolean carries(Route route) {
        List<String> nodes = route.nodes();
        for (int hop = 0; hop < route.hops(); hop++) {
            if (nodes.lastIndexOf(nodes.get(hop)) != hop
                    || !joins(route.fibre(hop), indexOf(nodes.get(hop)), indexOf(nodes.get(hop + 1)))) {
                return false;
            }
        }
        return true;
    }

    private boolean joins(int number, int from, int to) {
        if (number < 0 || number >= fibres.size()) {
            return false;
        }
        Fibre fibre = fibres.get(number);
        return (fibre.from() == from && fibre.to() == to) || (duplex && fibre.from() == to && fibre.to() == from);
    }
}
