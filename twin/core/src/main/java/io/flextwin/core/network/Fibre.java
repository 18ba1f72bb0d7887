package io.flextwin.core.network;

/**
 * One direction of a link. In a duplex network both directions carry the same number, as they share one spectrum.
 *
 * @param from the index of the node that it leaves
 * @param to the index of the node that it enters
 */
public record Fibre(int number, int from, int to, double km) {}
