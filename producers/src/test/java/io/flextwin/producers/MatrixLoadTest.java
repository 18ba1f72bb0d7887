package io.flextwin.producers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flextwin.core.Micros;
import io.flextwin.formats.demand.DemandMatrix;
import io.flextwin.formats.demand.DemandMatrix.Share;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixLoadTest {
    private static final MatrixLoad UNEVEN = new MatrixLoad(
            List.of(
                    new DemandMatrix(0, List.of(new Share("a", "b", 1))),
                    new DemandMatrix(Micros.HOUR, List.of(new Share("b", "c", 3), new Share("c", "a", 1))),
                    new DemandMatrix(4 * Micros.HOUR, List.of())),
            400);

    @ParameterizedTest
    @CsvSource({"0, 100", "0.5, 250", "1, 400", "2.5, 200", "4, 0", "5.5, 50", "7, 100", "8, 400"})
    void theLoadRunsStraightFromMatrixToMatrixAndRepeats(double hours, double erlangs) {
        assertThat(UNEVEN.erlangsAt(Math.round(hours * Micros.HOUR))).isCloseTo(erlangs, within(1e-9));
    }

    @Test
    void eachPairGetsTheAreaUnderItsOwnLoad() {
        List<Request> requests = requests(UNEVEN, 1);

        // In Erlang hours: 100 over 1 + 3 hours of slopes, and 300 and 100 over 1 + 3. A request holds for 1 / 100
        // hour.
        Map<String, Long> counts = requests.stream()
                .collect(Collectors.groupingBy(
                        request -> request.source() + request.destination(), Collectors.counting()));
        assertThat(counts).containsOnlyKeys("ab", "bc", "ca");
        assertThat(counts.get("ab")).isCloseTo(20_000, withinPercentage(3));
        assertThat(counts.get("bc")).isCloseTo(60_000, withinPercentage(2));
        assertThat(counts.get("ca")).isCloseTo(20_000, withinPercentage(3));
        assertThat(requests)
                .filteredOn(request -> request.time() > 4 * Micros.HOUR)
                .allMatch(request -> request.source().equals("a"));
    }

    @Test
    void aSingleMatrixIsSteadyAndASeedRepeatsIt() {
        MatrixLoad steady = new MatrixLoad(
                List.of(new DemandMatrix(0, List.of(new Share("a", "b", 7), new Share("c", "b", 2)))), 1);

        assertThat(LongStream.of(0, Micros.HOUR, 3 * Micros.DAY + 1).mapToDouble(steady::erlangsAt))
                .containsOnly(1.0);
        assertThat(requests(steady, 5)).isEqualTo(requests(steady, 5)).isNotEqualTo(requests(steady, 6));
    }

    private static List<Request> requests(MatrixLoad load, long seed) {
        PoissonTraffic.Settings settings =
                new PoissonTraffic.Settings(List.of("a", "b", "c"), load, Widths.parse("1"), Micros.HOUR / 100, seed);
        List<Request> requests = new ArrayList<>();
        Traffic.before(new PoissonTraffic(settings), load.period()).forEachRemaining(requests::add);
        return requests;
    }
}
