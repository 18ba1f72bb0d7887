package io.flextwin.core.network;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** A loop-free path: its nodes from source to destination, and the fibre that each hop takes. */
public final class Route {
    private final List<String> nodes;
    private final int[] fibres;
    private final int hash;

    public Route(List<String> nodes, int... fibres) {
        if (fibres.length == 0 || nodes.size() != fibres.length + 1) {
            throw new IllegalArgumentException(
                    nodes.size() + " nodes cannot be joined by " + fibres.length + " fibres");
        }
        this.nodes = List.copyOf(nodes);
        this.fibres = fibres.clone();
        this.hash = Arrays.hashCode(fibres);
    }

    public List<String> nodes() {
        return nodes;
    }

    public String source() {
        return nodes.get(0);
    }

    public String destination() {
        return nodes.get(fibres.length);
    }

    public int hops() {
        return fibres.length;
    }

    public int fibre(int hop) {
        return fibres[hop];
    }

    public List<Integer> fibres() {
        return new AbstractList<>() {
            @Override
            public Integer get(int hop) {
                return fibres[hop];
            }

            @Override
            public int size() {
                return fibres.length;
            }
        };
    }

    public boolean uses(int fibre) {
        for (int own : fibres) {
            if (own == fibre) {
                return true;
            }
        }
        return false;
    }

    public boolean sharesFibreWith(Route other) {
        for (int own : fibres) {
            if (other.uses(own)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Route route
                        && hash == route.hash
                        && Arrays.equals(fibres, route.fibres)
                        && nodes.equals(route.nodes));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return String.join(" > ", nodes);
    }
}
