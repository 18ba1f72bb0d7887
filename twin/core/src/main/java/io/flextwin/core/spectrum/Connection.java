package io.flextwin.core.spectrum;

/**
 * A connection that the network carries.
 *
 * @param placement where it is lit, or was before it went dark
 * @param serial the sequence number of the fact that established it, which orders connections by age
 * @param dark whether a plan has suspended it, so that it uses no slots
 */
public record Connection(String id, Placement placement, long serial, boolean dark) {}
