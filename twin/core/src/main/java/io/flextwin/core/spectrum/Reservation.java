package io.flextwin.core.spectrum;

/**
 * Slots of a link that are never to be used, in either direction. A link with fewer slots than the others has its top
 * reserved.
 *
 * @param link the link's place in the topology, from 0
 */
public record Reservation(int link, int firstSlot, int slots) {}
