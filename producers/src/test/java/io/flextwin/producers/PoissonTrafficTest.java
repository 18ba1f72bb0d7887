package io.flextwin.producers;

import static io.flextwin.producers.PoissonTraffic.DEFAULT_MEAN_HOLDING;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.producers.PoissonTraffic.Settings;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PoissonTrafficTest {
    private static final List<String> NODES = List.of("a", "b", "c");
    private static final Widths WIDTHS = Widths.parse("3,4,7,16");
    private static final LoadCurve STEADY = LoadCurve.steady(400);

    @Test
    void aSeedAlwaysGivesTheseRequests() {
        assertThat(requests(STEADY, DEFAULT_MEAN_HOLDING, 1).limit(2))
                .containsExactly(
                        new Request("1", 2_508_016L, 4_248_665_286L, "c", "a", 3),
                        new Request("2", 8_803_246L, 403_421_323L, "c", "a", 16));
    }

    @Property(seed = "3", tries = 30)
    void requestsAreInOrderBetweenDistinctNodesAndFixedByTheSeed(@ForAll long seed, @ForAll Day day) {
        List<Request> requests =
                requests(day.load(), Micros.MINUTE, seed).limit(200).toList();

        assertThat(requests)
                .allMatch(request -> !request.source().equals(request.destination()))
                .isEqualTo(requests(day.load(), Micros.MINUTE, seed).limit(200).toList())
                .isNotEqualTo(
                        requests(day.load(), Micros.MINUTE, seed + 1).limit(200).toList());
        assertThat(requests).extracting(Request::time).isSorted();
    }

    @Test
    void aSteadyLoadIsOfferedWithExponentialHoldingTimes() {
        List<Request> requests =
                requests(STEADY, DEFAULT_MEAN_HOLDING, 1).limit(100_000).toList();

        double held = requests.stream().mapToDouble(Request::holding).sum();
        assertThat(held / (double) requests.get(99_999).time()).isCloseTo(400, withinPercentage(2));
        assertThat((double) requests.stream()
                        .filter(request -> request.holding() > DEFAULT_MEAN_HOLDING)
                        .count())
                .isCloseTo(100_000 / Math.E, withinPercentage(2));
    }

    @Test
    void everyOrderedPairAndWidthIsEquallyLikely() {
        assertThat(requests(STEADY, DEFAULT_MEAN_HOLDING, 1)
                        .limit(120_000)
                        .collect(groupingBy(r -> r.source() + r.destination() + r.slots(), counting())))
                .hasSize(6 * 4)
                .allSatisfy((kind, count) -> assertThat(count).isCloseTo(5_000L, withinPercentage(5)));
    }

    @Test
    void arrivalsFollowTheDayHourByHour() {
        LoadCurve day = LoadCurve.day(1);
        assertThat(requests(day, 2 * Micros.MINUTE, 1)
                        .takeWhile(request -> request.time() < Micros.DAY)
                        .collect(groupingBy(request -> request.time() / Micros.HOUR, counting())))
                .hasSize(24)
                .allSatisfy((hour, count) -> assertThat(count.doubleValue())
                        .isCloseTo(30 * day.erlangsAt(hour * Micros.HOUR + Micros.HOUR / 2), withinPercentage(4)));
    }

    @Test
    void gapsOfAboutAMicrosecondKeepTheirMean() {
        assertThat(requests(STEADY, 400, 1)
                        .skip(99_999)
                        .findFirst()
                        .orElseThrow()
                        .time())
                .isCloseTo(100_000L, withinPercentage(1));
    }

    @Test
    void passingTheLatestTimeIsAnError() {
        assertThatThrownBy(() ->
                        requests(LoadCurve.steady(1e-300), Micros.MINUTE, 1).findFirst())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("request 1 would pass the latest time");
    }

    @Test
    void impossibleSettingsAreRefused() {
        assertThatThrownBy(() -> new Settings(List.of("a"), STEADY, WIDTHS, Micros.MINUTE, 1))
                .hasMessageContaining("two nodes");
        assertThatThrownBy(() -> new Settings(List.of("a", "a"), STEADY, WIDTHS, Micros.MINUTE, 1))
                .hasMessageContaining("each named once");
        assertThatThrownBy(() -> new Settings(NODES, STEADY, WIDTHS, 0, 1)).hasMessageContaining("mean holding time");
        assertThatThrownBy(() -> new Settings(NODES, LoadCurve.steady(1e300), WIDTHS, Micros.MINUTE, 1))
                .hasMessageContaining("more than a request a microsecond");
    }

    private static Stream<Request> requests(LoadCurve load, long meanHolding, long seed) {
        return Stream.generate(new PoissonTraffic(new Settings(NODES, load, WIDTHS, meanHolding, seed))::next);
    }
}
