package io.flextwin.core.metrics;

import io.flextwin.core.Internal;
import io.flextwin.core.event.Fact;

/** Sums up a run from its facts alone, whichever host gave them. */
@Internal
public final class RunReport {
    private final Tally tally = new Tally(Totals.ZERO);
    private final WidthTally widths = new WidthTally();
    private long warmUpLeft;
    private long busyWindows;
    private long congestedWindows;
    private double utilizationSum;
    private long plansEnded;
    private long longestLatency;
    private long longestDark;

    /** Nothing counts until {@code warmUp} set-ups have been decided. */
    public RunReport(long warmUp) {
        this.warmUpLeft = warmUp;
    }

    public void add(Fact fact) {
        Decision decision = Decision.of(fact);
        if (warmUpLeft > 0) {
            warmUpLeft -= decision == null ? 0 : 1;
            return;
        }
        tally.count(fact, decision);
        widths.count(decision);
        if (fact instanceof Fact.WindowClosed closed && closed.window().requests() > 0) {
            busyWindows++;
            congestedWindows += closed.window().blocked() > 0 ? 1 : 0;
            utilizationSum += closed.window().utilization();
        } else if (fact instanceof Fact.MoveCompleted completed) {
            longestDark = Math.max(longestDark, completed.darkMicros());
        } else if (fact instanceof Fact.PlanEnded ended) {
            plansEnded++;
            longestLatency = Math.max(longestLatency, ended.latencyMicros());
        }
    }

    /** The adaptive paper's metric 2 is their BBP, and its metric 3 their reconfigurations. */
    public Totals totals() {
        return tally.totals();
    }

    public BlockingByWidth byWidth() {
        return widths.blocking();
    }

    /** The adaptive paper's metric 1: of the windows with a request, the share whose instant BBP is above 0. */
    public double congestedWindowShare() {
        return Totals.ratio(congestedWindows, busyWindows);
    }

    /** The mean over the windows with a request. */
    public double utilization() {
        return busyWindows == 0 ? 0 : utilizationSum / busyWindows;
    }

    public double meanLatencyMicros() {
        return Totals.ratio(totals().get(Counter.LATENCY_MICROS), plansEnded);
    }

    public long longestLatencyMicros() {
        return longestLatency;
    }

    public long longestDarkMicros() {
        return longestDark;
    }
}
