package io.flextwin.core.protection.design;

import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Transmission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trunks that flows may take, numbered. No two take a link in the same direction. */
final class VirtualTopology {
    static final int NONE = -1;

    private final Network network;
    private final List<Trunk> trunks;
    private final int[][] touching;
    private final int[] mirrors;

    VirtualTopology(Network network, List<Trunk> trunks) {
        this.network = network;
        this.trunks = List.copyOf(trunks);
        List<IntStream.Builder> byNode = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> IntStream.builder())
                .toList();
        for (int number = 0; number < trunks.size(); number++) {
            byNode.get(trunks.get(number).from()).add(number);
            byNode.get(trunks.get(number).to()).add(number);
        }
        this.touching = byNode.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
        this.mirrors = trunks.stream()
                .mapToInt(trunk -> Arrays.stream(touching[trunk.to()])
                        .filter(other -> trunk.mirrors(trunks.get(other)))
                        .findFirst()
                        .orElse(NONE))
                .toArray();
    }

    /** A trunk for each direction of each link that some format spans. */
    static VirtualTopology opaque(Network network, Transmission transmission) {
        List<Trunk> trunks = new ArrayList<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            for (Fibre fibre : network.leaving(node)) {
                Trunk.over(network.routeOver(List.of(fibre)), network, transmission)
                        .ifPresent(trunks::add);
            }
        }
        return new VirtualTopology(network, trunks);
    }

    Network network() {
        return network;
    }

    List<Trunk> trunks() {
        return trunks;
    }

    /** The numbers of the trunks that start or end at a node. The caller must not change them. */
    int[] touching(int node) {
        return touching[node];
    }

    /** The trunk that takes the same links the other way, or {@link #NONE}. */
    int mirrorOf(int trunk) {
        return mirrors[trunk];
    }
}
