package io.flextwin.core.metrics;

import io.flextwin.core.Internal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How the blocking falls on requests of different widths.
 *
 * @param classes one for each width that was requested, narrowest first
 */
@Internal
public record BlockingByWidth(List<WidthClass> classes) {
    public record WidthClass(int slots, long requests, long blocked) {
        public double blocking() {
            return Totals.ratio(blocked, requests);
        }
    }

    public BlockingByWidth {
        classes = List.copyOf(classes);
    }

    /** The share of the requests of one width that were blocked, or 0 if there was none. */
    public double blocking(int slots) {
        return classes.stream()
                .filter(width -> width.slots() == slots)
                .mapToDouble(WidthClass::blocking)
                .findFirst()
                .orElse(0);
    }

    /** The fairness figure: the most blocked class's blocking less the least blocked one's. 0 is fair. */
    public double spread() {
        DoubleSummaryStatistics blocking = shares().summaryStatistics();
        return classes.isEmpty() ? 0 : blocking.getMax() - blocking.getMin();
    }

    /**
     * Jain's index over the classes' blocking, which leaves out how much there is: 1 if all n are blocked alike or not
     * at all, and 1 / n if one bears it all.
     */
    public double evenness() {
        double sum = shares().sum();
        return sum == 0
                ? 1
                : sum
                        * sum
                        / (classes.size() * shares().map(share -> share * share).sum());
    }

    private DoubleStream shares() {
        return classes.stream().mapToDouble(WidthClass::blocking);
    }
}
