package io.flextwin.core.protection.design;

import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Grooms the flows of each trunk into one lightpath and places it first fit, longest trunk first. Between reserved ranges
 * a trunk gets a lightpath for each gap, filled first fit decreasing, while the virtual degree allows. The band is taken
 * to go on above its last slot, so that layouts that do not fit can be compared too.
 */
final class Layout {
    /** Bounds the memory that a hopeless load takes. */
    private static final int WIDEST = 4 * NetworkSpec.MAX_SLOTS;

    /** One of a demand's parts. */
    record Rider(int demand, int part, double gbps) {}

    /** A lightpath to be. */
    record Block(Trunk trunk, Placement placement, List<Rider> riders) {}

    private final Routing routing;
    private final int guard;
    private final List<BitSet> used;
    private final Degrees degrees;
    private final List<Block> blocks = new ArrayList<>();

    /** The routing must not change afterwards. */
    Layout(Routing routing) {
        this.routing = routing;
        this.guard = routing.problem().spec().transmission().guardSlots();
        SpectrumView band = routing.problem().spec().emptySpectrum();
        this.used = IntStream.range(0, band.fibres()).mapToObj(band::reserved).toList();
        Map<Trunk, List<Rider>> riders = ridersByTrunk();
        this.degrees = new Degrees(routing.problem(), riders.keySet());
        riders.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getKey().route().hops()))
                .forEach(entry -> fill(entry.getKey(), entry.getValue()));
    }

    Routing routing() {
        return routing;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** The slots used. */
    int top() {
        return blocks.stream()
                .mapToInt(block -> block.placement().endSlot())
                .max()
                .orElse(0);
    }

    /** Lower, or as low with less spectrum over all the fibres. */
    boolean isBetterThan(Layout other) {
        return top() == other.top() ? area() < other.area() : top() < other.top();
    }

    static double gbpsOf(List<Rider> riders) {
        return riders.stream().mapToDouble(Rider::gbps).sum();
    }

    private long area() {
        return blocks.stream()
                .map(Block::placement)
                .mapToLong(placement ->
                        (long) (placement.slots() + guard) * placement.route().hops())
                .sum();
    }

    private Map<Trunk, List<Rider>> ridersByTrunk() {
        Map<Trunk, List<Rider>> riders = new LinkedHashMap<>();
        for (int demand = 0; demand < routing.problem().demands().size(); demand++) {
            List<Part> parts = routing.partsOf(demand);
            for (int part = 0; part < parts.size(); part++) {
                Rider rider = new Rider(demand, part, parts.get(part).gbps());
                for (Trunk trunk : parts.get(part).trunks()) {
                    riders.computeIfAbsent(trunk, first -> new ArrayList<>()).add(rider);
                }
            }
        }
        return riders;
    }

    private void fill(Trunk trunk, List<Rider> riders) {
        BitSet taken = new BitSet();
        trunk.route().fibres().forEach(fibre -> taken.or(used.get(fibre)));
        List<Rider> waiting = riders;
        for (int start = taken.nextClearBit(0), end = taken.nextSetBit(start);
                end >= 0 && widthOf(trunk, gbpsOf(waiting)) + guard > end - start;
                start = taken.nextClearBit(end), end = taken.nextSetBit(start)) {
            if (degrees.hasRoomFor(trunk)) {
                waiting = fillGap(trunk, waiting, start, end - start - guard);
            }
            taken.set(start, end);
        }
        place(trunk, taken.nextClearBit(0), waiting);
    }

    /** Returns those that did not fit. */
    private List<Rider> fillGap(Trunk trunk, List<Rider> waiting, int start, int slots) {
        List<Rider> aboard = new ArrayList<>();
        List<Rider> left = new ArrayList<>();
        double gbps = 0;
        for (Rider rider : waiting.stream()
                .sorted(Comparator.comparingDouble(rider -> -rider.gbps()))
                .toList()) {
            if (widthOf(trunk, gbps + rider.gbps()) <= slots) {
                aboard.add(rider);
                gbps += rider.gbps();
            } else {
                left.add(rider);
            }
        }
        if (!aboard.isEmpty()) {
            place(trunk, start, aboard);
            degrees.add(trunk);
        }
        return left;
    }

    private void place(Trunk trunk, int start, List<Rider> riders) {
        Route route = trunk.route();
        Placement placement = new Placement(route, start, widthOf(trunk, gbpsOf(riders)));
        route.fibres().forEach(fibre -> used.get(fibre).set(start, placement.endSlot() + guard));
        blocks.add(new Block(trunk, placement, riders));
    }

    private static int widthOf(Trunk trunk, double gbps) {
        return Math.min(WIDEST, trunk.format().slotsFor(gbps));
    }
}
