package io.flextwin.core.protection.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The cheapest chains of trunks that share no link: successive shortest paths on reduced costs (Suurballe, 1974), in
 * O(g m log n) for g chains. Unlike {@code DisjointRoutes} it works on trunks, and builds no graph for a search, as it is
 * the inner loop of a design.
 *
 * <p>It is exact where each trunk is one link or has a mirror. Otherwise two trunks may share only some of their links;
 * it then strikes one out and starts again, and may miss a set that exists.
 */
final class DisjointChains {
    private record Reached(int node, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            int order = Double.compare(distance, other.distance);
            return order == 0 ? Integer.compare(node, other.node) : order;
        }
    }

    private final VirtualTopology topology;
    private final double[] costs;
    private final int source;
    private final int destination;
    private final boolean[] taken;
    private final double[] potential;

    private DisjointChains(VirtualTopology topology, double[] costs, int source, int destination) {
        this.topology = topology;
        this.costs = costs;
        this.source = source;
        this.destination = destination;
        this.taken = new boolean[costs.length];
        this.potential = new double[topology.network().nodeCount()];
    }

    /**
     * So many chains, or fewer if there are no more.
     *
     * @param costs by trunk, above 0; infinite for one that may not be used
     */
    static List<List<Trunk>> between(VirtualTopology topology, int source, int destination, int most, double[] costs) {
        double[] allowed = costs.clone();
        while (true) {
            DisjointChains search = new DisjointChains(topology, allowed, source, destination);
            int count = 0;
            while (count < most && search.augment()) {
                count++;
            }
            List<List<Trunk>> chains = new ArrayList<>();
            while (chains.size() < count) {
                chains.add(search.takeChain());
            }
            int clash = search.clashIn(chains);
            if (clash == VirtualTopology.NONE) {
                return chains;
            }
            allowed[clash] = Double.POSITIVE_INFINITY;
        }
    }

    private boolean augment() {
        double[] distance = new double[potential.length];
        int[] via = new int[potential.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        queue.add(new Reached(source, 0));
        while (!queue.isEmpty() && queue.element().node() != destination) {
            Reached reached = queue.remove();
            int node = reached.node();
            if (reached.distance() > distance[node]) {
                continue;
            }
            for (int number : topology.touching(node)) {
                Trunk trunk = topology.trunks().get(number);
                boolean forwards = trunk.from() == node;
                if (forwards ? isOpen(number) : taken[number]) {
                    int next = forwards ? trunk.to() : trunk.from();
                    double cost = forwards ? costs[number] : -costs[number];
                    // Only rounding can make a reduced cost negative.
                    double far = distance[node] + Math.max(0, cost + potential[node] - potential[next]);
                    if (far < distance[next]) {
                        distance[next] = far;
                        via[next] = number;
                        queue.add(new Reached(next, far));
                    }
                }
            }
        }
        if (queue.isEmpty()) {
            return false;
        }
        Arrays.setAll(potential, node -> potential[node] + Math.min(distance[node], distance[destination]));
        for (int node = destination; node != source; ) {
            Trunk trunk = topology.trunks().get(via[node]);
            taken[via[node]] = !taken[via[node]];
            node = trunk.to() == node ? trunk.from() : trunk.to();
        }
        return true;
    }

    private boolean isOpen(int trunk) {
        int mirror = topology.mirrorOf(trunk);
        return !taken[trunk] && (mirror == VirtualTopology.NONE || !taken[mirror]);
    }

    private List<Trunk> takeChain() {
        List<Trunk> chain = new ArrayList<>();
        for (int node = source;
                node != destination;
                node = chain.get(chain.size() - 1).to()) {
            for (int number : topology.touching(node)) {
                if (taken[number] && topology.trunks().get(number).from() == node) {
                    taken[number] = false;
                    chain.add(topology.trunks().get(number));
                    break;
                }
            }
            dropLoop(chain);
        }
        return chain;
    }

    /** Rounding can leave a cycle of no cost among the taken trunks. */
    private static void dropLoop(List<Trunk> chain) {
        int end = chain.get(chain.size() - 1).to();
        for (int at = 1; at < chain.size(); at++) {
            if (chain.get(at).from() == end) {
                chain.subList(at, chain.size()).clear();
            }
        }
    }

    /** A trunk on a link that an earlier one takes. */
    private int clashIn(List<List<Trunk>> chains) {
        BitSet links = new BitSet();
        for (List<Trunk> chain : chains) {
            for (Trunk trunk : chain) {
                for (int link : trunk.links()) {
                    if (links.get(link)) {
                        return topology.trunks().indexOf(trunk);
                    }
                    links.set(link);
                }
            }
        }
        return VirtualTopology.NONE;
    }
}
