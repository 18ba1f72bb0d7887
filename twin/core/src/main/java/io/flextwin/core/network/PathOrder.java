package io.flextwin.core.network;

/** How candidate routes are ranked. Routes that are still equal rank by their nodes, in the topology's order. */
public enum PathOrder {
    /** By length, then by hops. */
    KM,
    /** By hops, then by length. */
    HOPS
}
