package io.flextwin.streams.twin;

import io.flextwin.avro.LinkState;
import io.flextwin.core.metrics.LinkMetrics;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.state.TwinState;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** A fibre's spectrum, as the link store and the link-state topic hold it. */
public final class LinkStates {
    private LinkStates() {}

    public static LinkState of(String network, int number, TwinState state) {
        Fibre fibre = state.network().fibre(number);
        int slots = state.spec().slots();
        BitSet lit = state.lit().carrying(number);
        BitSet held = state.taken().carrying(number);
        held.andNot(lit);
        LinkMetrics metrics = LinkMetrics.of(state.lit(), number);
        return new LinkState(
                network,
                number,
                state.network().nameOf(fibre.from()),
                state.network().nameOf(fibre.to()),
                state.sequence(),
                state.clock(),
                slots,
                bytes(lit, slots),
                bytes(held, slots),
                lit.cardinality(),
                state.lit().fragmentation(number),
                metrics.fragmentationRatio(),
                metrics.highSlotMark(),
                metrics.eta(),
                bytes(state.lit().reserved(number), slots),
                state.outage().links().contains(state.network().linkOf(number)));
    }

    private static ByteBuffer bytes(BitSet bits, int slots) {
        return ByteBuffer.wrap(Arrays.copyOf(bits.toByteArray(), (slots + Byte.SIZE - 1) / Byte.SIZE));
    }
}
