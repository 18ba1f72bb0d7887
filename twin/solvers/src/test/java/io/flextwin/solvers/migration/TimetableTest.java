package io.flextwin.solvers.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.metrics.LinkMetrics;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Rehearsal;
import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static final Network RING = Cases.ring(4);

    @Test
    void aRotationOfThreeDarkensOneLightpathForThreeSteps() {
        Spectrum spectrum = new Spectrum(RING.fibreCount(), 3);
        List<Connection> three = IntStream.range(0, 3)
                .mapToObj(slot -> new Connection("c" + slot, Cases.clockwise(RING, 0, 1, slot, 1), slot, false))
                .toList();
        three.forEach(connection -> spectrum.occupy(connection.placement()));
        Lightpaths paths = new Lightpaths(new Snapshot(spectrum, three));
        int[] targets = {1, 2, 0};

        assertThat(Disruption.of(steps(paths, FewestDark.order(paths, targets), Penalty.COUNT)))
                .isEqualTo(new Disruption(1, 3));
        assertThat(Disruption.of(steps(paths, ShortestDark.order(paths, targets), Penalty.PERIODS))
                        .periods())
                .isEqualTo(3);
    }

    @Test
    void everyOrderOfRandomTargetsCanBeCarriedOutAndTheShortestIsRealized() {
        for (int seed = 0; seed < 100; seed++) {
            Snapshot snapshot = Cases.random(RING, 16, 20, 2, seed);
            Lightpaths paths = new Lightpaths(snapshot);
            Layout layout = new Layout(paths, Goal.HOLES, paths.homes(), new Random(seed));
            long changes =
                    IntStream.range(0, 50).filter(unused -> layout.shake()).count();
            List<Itinerary> fewest = Timetable.tighten(paths, FewestDark.order(paths, layout.targets()), Penalty.COUNT);
            List<Itinerary> shortest = ShortestDark.order(paths, layout.targets());
            int least = shortest.stream().mapToInt(Itinerary::darkSteps).sum();

            assertThat(changes).isPositive();
            assertThat(Disruption.of(steps(paths, shortest, Penalty.PERIODS)).periods())
                    .isEqualTo(least)
                    .isLessThanOrEqualTo(
                            Disruption.of(Timetable.steps(paths, fewest)).periods());
            for (List<Itinerary> order :
                    List.of(fewest, shortest, Parking.of(paths, fewest), Parking.of(paths, shortest))) {
                SpectrumView after = Rehearsal.of(
                        steps(paths, order, Penalty.PERIODS), RING, snapshot.spectrum(), snapshot.movable());
                assertThat(LinkMetrics.sumOver(after).eta()).isEqualTo(layout.value());
            }
        }
    }

    private static List<List<Move>> steps(Lightpaths paths, List<Itinerary> order, Penalty penalty) {
        return Timetable.steps(paths, Timetable.tighten(paths, order, penalty));
    }
}
