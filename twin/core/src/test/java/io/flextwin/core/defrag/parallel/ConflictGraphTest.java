package io.flextwin.core.defrag.parallel;

import static io.flextwin.core.TestNetworks.place;
import static io.flextwin.core.defrag.parallel.RandomSnapshots.LINE;
import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.defrag.Snapshot;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConflictGraphTest {
    @Test
    void aChannelMayOverlapItsOwnSlotsAndNoOneElses() {
        Snapshot all = TestNetworks.snapshot(LINE, 9, place(LINE, "abc", 5, 2), place(LINE, "bc", 2, 1));

        assertThat(channels(new Snapshot(all.spectrum(), all.movable().subList(0, 1))))
                .containsExactly(List.of("0 to 0", "0 to 3", "0 to 4"));
    }

    @Test
    void connectionsAreInOneComponentOnlyIfTheirChannelsMeetOnAFibre() {
        Snapshot now = TestNetworks.snapshot(
                LINE,
                4,
                place(LINE, "ab", 1, 1),
                place(LINE, "cd", 1, 1),
                place(LINE, "abc", 2, 1),
                place(LINE, "ba", 0, 1));

        assertThat(channels(now)).containsExactly(List.of("0 to 0", "2 to 0"), List.of("1 to 0"));
    }

    @Property(seed = "1", tries = 100)
    void twoChannelsShareACliqueExactlyIfTheyConflict(@ForAll long seed) {
        List<Component> components = ConflictGraph.componentsOf(RandomSnapshots.of(seed, 16, 14));
        List<Channel> all = components.stream()
                .flatMap(component -> component.channels().stream())
                .toList();

        for (Component component : components) {
            List<Channel> channels = component.channels();
            List<BitSet> cliques = component.cliques();
            for (Channel channel : channels) {
                List<Channel> conflicting = all.stream()
                        .filter(other -> other.connection().equals(channel.connection())
                                || other.placement().overlaps(channel.placement()))
                        .toList();

                assertThat(cliques.stream()
                                .filter(clique -> clique.get(channels.indexOf(channel)))
                                .flatMapToInt(BitSet::stream)
                                .distinct()
                                .sorted()
                                .mapToObj(channels::get))
                        .containsExactlyElementsOf(conflicting);
            }
        }
    }

    private static List<List<String>> channels(Snapshot snapshot) {
        return ConflictGraph.componentsOf(snapshot).stream()
                .map(component -> component.channels().stream()
                        .map(channel -> channel.connection().id() + " to " + channel.firstSlot())
                        .toList())
                .toList();
    }
}
