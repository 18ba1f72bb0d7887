package io.flextwin.core.protection.design;

import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Network;
import io.flextwin.core.protection.design.Layout.Block;
import io.flextwin.core.protection.design.Layout.Rider;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Saves transponders: joins two lightpaths that follow each other with the very same flows, where a format reaches and
 * the slots used do not grow. It is quadratic in the length of such a run of lightpaths.
 */
final class Bypass {
    private final NetworkSpec spec;
    private final Network network;
    private final Spectrum spectrum;
    private final int top;

    private Bypass(Layout layout) {
        this.spec = layout.routing().problem().spec();
        this.network = layout.routing().topology().network();
        this.spectrum = spec.emptySpectrum();
        this.top = layout.top();
        layout.blocks().forEach(block -> spectrum.occupy(guarded(block)));
    }

    /** The layout must fit the band. */
    static List<Block> of(Layout layout) {
        Map<Set<Rider>, List<Block>> alike = new LinkedHashMap<>();
        for (Block block : layout.blocks()) {
            alike.computeIfAbsent(Set.copyOf(block.riders()), riders -> new ArrayList<>())
                    .add(block);
        }
        Bypass bypass = new Bypass(layout);
        return alike.values().stream()
                .flatMap(blocks -> bypass.joined(inOrder(blocks, layout.routing())).stream())
                .toList();
    }

    private static List<Block> inOrder(List<Block> blocks, Routing routing) {
        Rider rider = blocks.get(0).riders().get(0);
        return routing.partsOf(rider.demand()).get(rider.part()).trunks().stream()
                .flatMap(trunk -> blocks.stream().filter(block -> block.trunk().equals(trunk)))
                .toList();
    }

    private List<Block> joined(List<Block> run) {
        List<Block> joined = new ArrayList<>(run.subList(0, 1));
        for (Block next : run.subList(1, run.size())) {
            int last = joined.size() - 1;
            join(joined.get(last), next).ifPresentOrElse(both -> joined.set(last, both), () -> joined.add(next));
        }
        return joined;
    }

    private Optional<Block> join(Block first, Block second) {
        if (first.trunk().to() != second.trunk().from()) {
            return Optional.empty();
        }
        List<Block> apart = List.of(first, second);
        apart.forEach(block -> spectrum.release(guarded(block)));
        Optional<Block> both = first.trunk()
                .then(second.trunk(), network, spec.transmission())
                .flatMap(trunk -> fit(trunk, first.riders()));
        both.map(List::of).orElse(apart).forEach(block -> spectrum.occupy(guarded(block)));
        return both;
    }

    private Optional<Block> fit(Trunk trunk, List<Rider> riders) {
        int slots = trunk.format().slotsFor(Layout.gbpsOf(riders));
        int start = spectrum.firstFit(trunk.route(), slots + spec.transmission().guardSlots(), 0);
        return start == Spectrum.NO_FIT || start + slots > top
                ? Optional.empty()
                : Optional.of(new Block(trunk, new Placement(trunk.route(), start, slots), riders));
    }

    private Placement guarded(Block block) {
        Placement signal = block.placement();
        return new Placement(
                signal.route(),
                signal.firstSlot(),
                signal.slots() + spec.transmission().guardSlots());
    }
}
