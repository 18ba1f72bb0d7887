package io.flextwin.producers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadCurveTest {
    @ParameterizedTest
    @CsvSource({"0, 300", "90, 275", "180, 250", "900, 450", "1350, 320", "1440, 300"})
    void theDayIsLinearBetweenItsPointsTimesItsScale(long minutes, double erlangs) {
        assertThat(LoadCurve.day(2).erlangsAt(minutes * Micros.MINUTE)).isEqualTo(2 * erlangs);
    }

    @Property(seed = "1", tries = 200)
    void everyDayRepeatsAndStaysWithinItsPeak(@ForAll Day day, @ForAll @LongRange(max = Micros.MAX_TIME) long time) {
        LoadCurve load = day.load();
        assertThat(load.erlangsAt(time))
                .isEqualTo(load.erlangsAt(time + Micros.DAY))
                .isLessThanOrEqualTo(load.peak());
    }

    @Test
    void aDayIsFoundByItsWidths() {
        assertThat(Day.forWidths(Widths.parse("1-16")).map(Day::load)).contains(LoadCurve.day(1));
        assertThat(Day.forWidths(Widths.parse("1-10")).map(Day::load)).contains(LoadCurve.day(1.68));
        assertThat(Day.forWidths(Widths.parse("1-6")).map(Day::load)).contains(LoadCurve.day(2.85));
        assertThat(Day.forWidths(Widths.parse("1,16"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aLoadIsAboveZeroAndFinite(double value) {
        assertThatThrownBy(() -> LoadCurve.steady(value)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> LoadCurve.day(value)).isInstanceOf(BadInputException.class);
    }
}
