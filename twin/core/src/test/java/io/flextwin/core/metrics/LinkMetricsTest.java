package io.flextwin.core.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.network.Route;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkMetricsTest {
    @ParameterizedTest
    @CsvSource({
        "......, 0, 0, 0",
        "######, 0, 6, 0",
        "###..., 1, 3, 0",
        "#.#.#., 5, 5, 6",
        ".#.#.#, 5, 6, 9",
        "..##.#, 3, 6, 7"
    })
    void countsChangesTheMarkAndTheHoles(String slots, int changes, int mark, long eta) {
        Spectrum spectrum = new Spectrum(1, 6);
        IntStream.range(0, 6)
                .filter(slot -> slots.charAt(slot) == '#')
                .forEach(slot -> spectrum.occupy(new Placement(new Route(List.of("a", "b"), 0), slot, 1)));

        assertThat(LinkMetrics.of(spectrum, 0)).isEqualTo(new LinkMetrics(changes / 6.0, mark, eta));
    }
}
