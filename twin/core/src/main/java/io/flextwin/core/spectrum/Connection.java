package io.flextwin.core.spectrum;

/**
 * A lightpath that the network carries.
 *
 * @param placement where it is lit, or was before it went dark, guard band included
 * @param serial the sequence number of the fact that established it, which orders connections by age
 * @param dark whether a plan has suspended it, so that it uses no slots
 * @param gbps its rate, from which its width follows on any route; 0 if its width is fixed
 * @param ofService whether protected services ride on it, so that it keeps its route and is never suspended
 */
public record Connection(String id, Placement placement, long serial, boolean dark, double gbps, boolean ofService) {
    /** Of a fixed width, and unprotected. */
    public Connection(String id, Placement placement, long serial, boolean dark) {
        this(id, placement, serial, dark, 0, false);
    }

    public Connection at(Placement newPlacement, boolean nowDark) {
        return new Connection(id, newPlacement, serial, nowDark, gbps, ofService);
    }
}
