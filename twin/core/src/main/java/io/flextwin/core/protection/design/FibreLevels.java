package io.flextwin.core.protection.design;

import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * How full each fibre is, in fractions of slots, and a smooth stand-in for the fullest: the sum of the levels, each raised
 * to a high power. A flow's price is what it adds to that sum.
 */
final class FibreLevels {
    /** A price for each slot however empty its fibre, so that no flow takes a detour for nothing. */
    private static final double BASE_PRICE = 1e-3;

    private static final double EMPTY = 1e-9;
    private static final double GRUDGE = 1.2;

    private final SpectrumView band;
    private final int guardSlots;
    private final double[] loads;
    private final double[] unusable;
    private final double[] weights;
    private double peak = 1;
    private int squarings = 2;

    FibreLevels(SpectrumView band, int guardSlots) {
        this.band = band;
        this.guardSlots = guardSlots;
        this.loads = new double[band.fibres()];
        this.unusable = new double[band.fibres()];
        this.weights = new double[band.fibres()];
        Arrays.fill(weights, 1);
    }

    FibreLevels(FibreLevels original) {
        this.band = original.band;
        this.guardSlots = original.guardSlots;
        this.loads = original.loads.clone();
        this.unusable = original.unusable.clone();
        this.weights = original.weights.clone();
        this.peak = original.peak;
        this.squarings = original.squarings;
    }

    void add(List<Part> parts) {
        change(parts, 1);
    }

    void remove(List<Part> parts) {
        change(parts, -1);
    }

    private void change(List<Part> parts, int sign) {
        for (Part part : parts) {
            for (Trunk trunk : part.trunks()) {
                for (int hop = 0; hop < trunk.route().hops(); hop++) {
                    loads[trunk.route().fibre(hop)] +=
                            sign * part.gbps() / trunk.format().gbpsPerSlot();
                }
            }
        }
    }

    /**
     * Measures against the present peak, with the power 2 to the {@code newSquarings}. Reserved slots count only below
     * the peak, as those above it are in no one's way.
     */
    void focus(int newSquarings) {
        squarings = newSquarings;
        peak = EMPTY;
        for (int fibre = 0; fibre < loads.length; fibre++) {
            if (loads[fibre] > EMPTY) {
                peak = Math.max(peak, loads[fibre] + unusable[fibre]);
            }
        }
        int top = (int) Math.min(band.slots(), Math.ceil(peak) + guardSlots);
        Arrays.setAll(unusable, fibre -> unusableBelow(band.reserved(fibre), top));
    }

    /** Each gap under a reserved range also loses a guard band. */
    private int unusableBelow(BitSet reserved, int top) {
        int lost = 0;
        for (int end = 0, start = reserved.nextSetBit(0); start >= 0 && start < top; start = reserved.nextSetBit(end)) {
            lost += Math.min(guardSlots, start - end);
            end = reserved.nextClearBit(start);
            lost += Math.min(end, top) - start;
        }
        return lost;
    }

    /** Makes a route's fibres dearer for good, which shakes the flows out of a local optimum. */
    void blame(Route route) {
        route.fibres().forEach(fibre -> weights[fibre] *= GRUDGE);
    }

    double price(Trunk trunk, double gbps) {
        double rise = gbps / trunk.format().gbpsPerSlot() / peak;
        double price = 0;
        for (int hop = 0; hop < trunk.route().hops(); hop++) {
            int fibre = trunk.route().fibre(hop);
            double level = (Math.max(0, loads[fibre]) + unusable[fibre]) / peak;
            price += weights[fibre] * (power(level + rise) - power(level)) + BASE_PRICE * rise;
        }
        return price;
    }

    double price(List<Part> parts) {
        double price = 0;
        for (Part part : parts) {
            for (Trunk trunk : part.trunks()) {
                price += price(trunk, part.gbps());
            }
        }
        return price;
    }

    double total() {
        double total = 0;
        for (int fibre = 0; fibre < loads.length; fibre++) {
            total += weights[fibre] * power((loads[fibre] + unusable[fibre]) / peak);
        }
        return total;
    }

    private double power(double level) {
        double power = level;
        for (int done = 0; done < squarings; done++) {
            power *= power;
        }
        return power;
    }
}
