package io.flextwin.core.defrag.parallel;

import io.flextwin.core.migration.Move;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A spectrum channel of Zhang, You and Zhu (2016): a lower block on a connection's own route, which overlaps no used
 * slot but the connection's own. The paper counts the present block as a channel too. It weighs nothing and is in no
 * one's way, so here a connection that is given no channel stays.
 */
public record Channel(Connection connection, int firstSlot) {
    /** Algorithm 1: the channels of each connection that has any, lowest first. It takes O(n hops slots). */
    static List<List<Channel>> byConnection(List<Connection> movable, SpectrumView now) {
        Spectrum spectrum = now.copy();
        List<List<Channel>> all = new ArrayList<>();
        for (Connection connection : movable) {
            if (connection.dark()) {
                continue;
            }
            Placement old = connection.placement();
            List<Channel> channels = new ArrayList<>();
            spectrum.release(old);
            // The present block is free now, so every search finds something.
            int first = spectrum.firstFit(old.route(), old.slots());
            while (first < old.firstSlot()) {
                channels.add(new Channel(connection, first));
                first = spectrum.firstFit(old.route(), old.slots(), first + 1);
            }
            spectrum.cover(old);
            if (!channels.isEmpty()) {
                all.add(channels);
            }
        }
        return all;
    }

    /** The one step that takes the channels, or none. The heaviest come first, in case a cap cuts the plan short. */
    public static List<List<Move>> steps(Collection<Channel> chosen) {
        List<Move> moves = chosen.stream()
                .sorted(Comparator.comparingInt(channel -> -channel.weight()))
                .map(Channel::move)
                .toList();
        return moves.isEmpty() ? List.of() : List.of(moves);
    }

    /** By how many slots the connection comes down. */
    public int weight() {
        return connection.placement().firstSlot() - firstSlot;
    }

    public Placement placement() {
        return new Placement(
                connection.placement().route(),
                firstSlot,
                connection.placement().slots());
    }

    private Move move() {
        return new Move(connection.id(), Move.Kind.MOVE, connection.placement(), placement());
    }
}
