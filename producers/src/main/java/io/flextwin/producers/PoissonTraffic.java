package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.formats.demand.DemandMatrix.Share;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;

/**
 * Endless Poisson arrivals from time 0, with exponential holding times, between uniformly chosen nodes or the pairs
 * of a {@link MatrixLoad}. The same
 * settings give the same requests on every JDK and machine.
 *
 * <p>A load that varies is met exactly by thinning (Lewis and Shedler, 1979): arrivals are drawn at the peak rate, and
 * each is kept with the probability load / peak.
 */
public final class PoissonTraffic implements Iterator<Request> {
    public static final long DEFAULT_MEAN_HOLDING = 20 * Micros.MINUTE;

    /**
     * What the traffic is like.
     *
     * @param truncatesHolding whether a holding time of twice the mean or more is drawn again, as XLRON does; that
     *     leaves 0.687 of the load
     */
    public record Settings(
            List<String> nodes,
            LoadCurve load,
            Sizes sizes,
            long meanHoldingMicros,
            long seed,
            boolean truncatesHolding) {
        public Settings {
            nodes = List.copyOf(nodes);
            if (nodes.size() < 2 || new HashSet<>(nodes).size() < nodes.size()) {
                throw new BadInputException("traffic needs at least two nodes, each named once");
            }
            if (meanHoldingMicros < 1 || meanHoldingMicros > Micros.MAX_TIME) {
                throw new BadInputException("a mean holding time is from a microsecond to "
                        + Micros.MAX_TIME / Micros.SECOND + " s, not " + Micros.toSeconds(meanHoldingMicros) + " s");
            }
            if (load.peak() > (double) meanHoldingMicros) {
                throw new BadInputException("a load of " + load.peak()
                        + " Erlangs is more than a request a microsecond; lower it or lengthen the holding time");
            }
        }

        /** With holding times that are not truncated. */
        public Settings(List<String> nodes, LoadCurve load, Sizes sizes, long meanHoldingMicros, long seed) {
            this(nodes, load, sizes, meanHoldingMicros, seed, false);
        }
    }

    private final Settings settings;
    private final SplitMix64 random;
    private final double meanGapAtPeak;
    private long time;
    // Carried over, so that whole microseconds do not bias the rate.
    private double partOfMicrosecond;
    private long requestsMade;

    public PoissonTraffic(Settings settings) {
        this.settings = settings;
        this.random = new SplitMix64(settings.seed());
        this.meanGapAtPeak =
                (double) settings.meanHoldingMicros() / settings.load().peak();
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public Request next() {
        LoadCurve load = settings.load();
        do {
            advance(random.nextExponential(meanGapAtPeak));
        } while (random.nextFraction() * load.peak() >= load.erlangsAt(time));

        double holding = nextHolding();
        checkTimeRemains(holding);
        Share pair = load instanceof MatrixLoad matrices ? matrices.pairAt(time, random) : anyPair();
        int slots = settings.sizes() instanceof Widths widths ? random.nextOf(widths.values()) : 0;
        double gbps = settings.sizes() instanceof Rates rates ? random.nextOf(rates.values()) : 0;
        requestsMade++;
        return new Request(
                Long.toString(requestsMade),
                time,
                Math.round(holding),
                pair.source(),
                pair.destination(),
                slots,
                gbps,
                null);
    }

    private Share anyPair() {
        List<String> nodes = settings.nodes();
        int source = random.nextBelow(nodes.size());
        int destination = (source + 1 + random.nextBelow(nodes.size() - 1)) % nodes.size();
        return new Share(nodes.get(source), nodes.get(destination), 1);
    }

    private double nextHolding() {
        double mean = (double) settings.meanHoldingMicros();
        double holding;
        do {
            holding = random.nextExponential(mean);
        } while (settings.truncatesHolding() && holding >= 2 * mean);
        return holding;
    }

    private void advance(double gap) {
        double ahead = partOfMicrosecond + gap;
        checkTimeRemains(ahead);
        long whole = (long) ahead;
        time += whole;
        partOfMicrosecond = ahead - (double) whole;
    }

    private void checkTimeRemains(double micros) {
        if (!(micros <= (double) (Micros.MAX_TIME - time))) {
            throw new BadInputException("request " + (requestsMade + 1) + " would pass the latest time, "
                    + Micros.MAX_TIME / Micros.SECOND
                    + " s; raise the load, shorten the holding time or ask for fewer requests");
        }
    }
}
