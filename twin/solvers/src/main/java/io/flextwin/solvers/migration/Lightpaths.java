package io.flextwin.solvers.migration;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A snapshot as the models see it: the lightpaths that may be retuned, by number, among slots that are fixed. */
final class Lightpaths {
    private final List<Connection> connections;
    private final Spectrum obstacles;
    private final int[] homes;
    private final int[] widths;
    private final int[][] neighbours;
    private final int[][] starts;

    Lightpaths(Snapshot snapshot) {
        connections = snapshot.movable().stream()
                .filter(connection -> !connection.dark())
                .toList();
        obstacles = snapshot.spectrum().copy();
        connections.forEach(connection -> obstacles.release(connection.placement()));
        int count = connections.size();
        homes = connections.stream()
                .mapToInt(lit -> lit.placement().firstSlot())
                .toArray();
        widths = connections.stream().mapToInt(lit -> lit.placement().slots()).toArray();
        neighbours = new int[count][];
        starts = new int[count][];
        for (int index = 0; index < count; index++) {
            int p = index;
            neighbours[p] = IntStream.range(0, count)
                    .filter(q -> q != p && route(p).sharesFibreWith(route(q)))
                    .toArray();
            starts[p] = IntStream.rangeClosed(0, obstacles.slots() - widths[p])
                    .filter(first -> obstacles.isFree(at(p, first)))
                    .toArray();
        }
    }

    int count() {
        return homes.length;
    }

    String id(int p) {
        return connections.get(p).id();
    }

    Route route(int p) {
        return connections.get(p).placement().route();
    }

    int width(int p) {
        return widths[p];
    }

    /** Its first slot in the snapshot. */
    int home(int p) {
        return homes[p];
    }

    int[] homes() {
        return homes.clone();
    }

    /** Those that share a fibre with it. */
    int[] neighbours(int p) {
        return neighbours[p];
    }

    /** The first slots at which it is inside the band and clear of the obstacles, lowest first. */
    int[] starts(int p) {
        return starts[p];
    }

    SpectrumView obstacles() {
        return obstacles;
    }

    Placement at(int p, int first) {
        return new Placement(route(p), first, widths[p]);
    }

    /** Whether two neighbours would share a slot. */
    boolean clash(int p, int firstOfP, int q, int firstOfQ) {
        return firstOfP < firstOfQ + widths[q] && firstOfQ < firstOfP + widths[p];
    }

    SpectrumView spectrumWith(int[] targets) {
        Spectrum spectrum = obstacles.copy();
        for (int p = 0; p < count(); p++) {
            spectrum.occupy(at(p, targets[p]));
        }
        return spectrum;
    }

    /** No layout has a lower mark on the fibre: all its used slots lie below the mark, and no obstacle moves. */
    int leastMark(int fibre) {
        BitSet fixed = obstacles.used(fibre);
        int load = IntStream.range(0, count())
                .filter(p -> route(p).uses(fibre))
                .map(this::width)
                .sum();
        return Math.max(fixed.length(), fixed.cardinality() + load);
    }
}
