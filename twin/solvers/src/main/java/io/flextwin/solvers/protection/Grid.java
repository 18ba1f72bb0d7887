package io.flextwin.solvers.protection;

import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.spectrum.Modulation;
import java.math.BigInteger;
import java.util.stream.LongStream;

/**
 * Rates as whole steps, since CP-SAT has only integers. A step is the greatest common divisor of the problem's rates,
 * cut into {@code resolution} parts. Needs round up and capacities round down, so rounding is always on the safe side.
 */
record Grid(long divisor, int resolution) {
    /** Three decimals are exact, and so are their halves, thirds and quarters. */
    private static final double TICKS_PER_GBPS = 12_000;

    /** In ticks: without it, (1 - 0.2) × 100 would be more than 80. */
    private static final double NOISE = 1e-7;

    static Grid of(DesignProblem problem, int resolution) {
        LongStream needs = problem.demands().stream()
                .flatMapToLong(demand -> LongStream.of(
                        ticksFor(demand.gbps()), ticksFor(demand.protection().promised(demand.gbps()))));
        LongStream capacities = problem.spec().transmission().formats().stream().mapToLong(Grid::ticksIn);
        return new Grid(
                LongStream.concat(needs, capacities)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValueExact(),
                resolution);
    }

    private static long ticksFor(double gbps) {
        return gbps == 0 ? 0 : Math.max(1, (long) Math.ceil(gbps * TICKS_PER_GBPS - NOISE));
    }

    private static long ticksIn(Modulation format) {
        return (long) Math.floor(format.gbpsPerSlot() * TICKS_PER_GBPS + NOISE);
    }

    /** The steps that cover a rate. */
    long stepsFor(double gbps) {
        return ceilDiv(ticksFor(gbps) * resolution, divisor);
    }

    /** The steps that one slot carries. */
    long stepsIn(Modulation format) {
        return ticksIn(format) * resolution / divisor;
    }

    double gbps(long steps) {
        return (double) steps * (double) divisor / (TICKS_PER_GBPS * resolution);
    }

    static long ceilDiv(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
