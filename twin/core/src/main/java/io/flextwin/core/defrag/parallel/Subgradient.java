package io.flextwin.core.defrag.parallel;

import java.util.Arrays;

/**
 * The loop body of Algorithm 3 of Zhang, You and Zhu (2016), for one component. Each cell has a price, its Lagrangian
 * multiplier. If every connection takes the channel that is best at these prices, the result bounds the optimum from
 * above; a {@link Packing} in the same order bounds it from below. Prices then rise on cells that were taken twice and
 * fall on those left empty. With prefix sums the upper bound takes O(A hops + cells) for A channels.
 */
final class Subgradient {
    /** The paper's Th: after this many iterations with no better upper bound, steps are halved. */
    private static final int PATIENCE = 25;
    /** Keeps rounding errors from taking a whole bound down to the number below. */
    private static final double ROUNDING = 1e-6;

    private final Component component;
    private final double[] prices;
    private final double[] pricesBelow;
    private final double[] netWeights;
    private final int[] excess;
    private double scale = 2;
    private int stalled;
    private double leastDual = Double.POSITIVE_INFINITY;
    private Packing best;
    private long lowerBound;

    /** Makes the first iteration, at no price. */
    Subgradient(Component component) {
        this.component = component;
        this.prices = new double[component.cells()];
        this.pricesBelow = new double[component.cells() + 1];
        this.netWeights = new double[component.channels().size()];
        this.excess = new int[component.cells()];
        double dual = relax();
        this.best = Packing.greedy(component, netWeights);
        this.lowerBound = best.weight();
        reprice(dual);
    }

    /** Makes one more iteration, unless the bounds have met. */
    void iterate() {
        if (lowerBound == upperBound()) {
            return;
        }
        double dual = relax();
        Packing packing = Packing.greedy(component, netWeights);
        if (packing.weight() > lowerBound) {
            best = packing;
            lowerBound = packing.weight();
        }
        reprice(dual);
    }

    Packing best() {
        return best;
    }

    long lowerBound() {
        return lowerBound;
    }

    /** Rounded down, since weights are whole. */
    long upperBound() {
        return (long) (leastDual + ROUNDING);
    }

    /** Equations 18 to 21 and 24: returns the dual value, and leaves the net weights and each cell's excess. */
    private double relax() {
        for (int cell = 0; cell < prices.length; cell++) {
            pricesBelow[cell + 1] = pricesBelow[cell] + prices[cell];
        }
        Arrays.fill(excess, -1);
        double dual = pricesBelow[prices.length];
        for (int connection = 0; connection < component.connections(); connection++) {
            int favourite = component.firstChannelOf(connection);
            for (int channel = favourite; channel < component.firstChannelOf(connection + 1); channel++) {
                netWeights[channel] = component.weightOf(channel) - priceOf(channel);
                favourite = netWeights[channel] > netWeights[favourite] ? channel : favourite;
            }
            if (netWeights[favourite] > 0) {
                dual += netWeights[favourite];
                claim(favourite);
            }
        }
        return dual;
    }

    private double priceOf(int channel) {
        int[] runs = component.runsOf(channel);
        double price = 0;
        for (int run = 0; run < runs.length; run += 2) {
            price += pricesBelow[runs[run + 1]] - pricesBelow[runs[run]];
        }
        return price;
    }

    private void claim(int channel) {
        int[] runs = component.runsOf(channel);
        for (int run = 0; run < runs.length; run += 2) {
            for (int cell = runs[run]; cell < runs[run + 1]; cell++) {
                excess[cell]++;
            }
        }
    }

    /** Equations 22, 25 and 26, with the norm over the active cells only. */
    private void reprice(double dual) {
        if (dual < leastDual) {
            leastDual = dual;
            stalled = 0;
        } else if (++stalled > PATIENCE) {
            scale /= 2;
            stalled = 0;
        }
        double norm = 0;
        for (int cell = 0; cell < prices.length; cell++) {
            if (excess[cell] > 0 || prices[cell] > 0) {
                norm += (double) excess[cell] * excess[cell];
            }
        }
        double step = norm == 0 ? 0 : scale * (dual - (double) lowerBound) / norm;
        for (int cell = 0; cell < prices.length; cell++) {
            prices[cell] = Math.max(0, prices[cell] + step * excess[cell]);
        }
    }
}
