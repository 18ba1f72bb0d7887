package io.flextwin.producers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomCutsTest {
    private static final int LINKS = 5;
    private static final long START = 1_000 * Micros.DAY;

    @Test
    void cutsAndRepairsAlternateInTimeOrderAtTheRateAndLengthAskedFor() {
        List<Input> inputs = merged(4, Micros.HOUR, 1, 2_000 * Micros.DAY);

        assertThat(inputs).extracting(Input::time).isSorted().startsWith(START);
        List<Input> changes =
                inputs.stream().filter(input -> !(input instanceof Input.Tick)).toList();
        long[] cutsByLink = new long[LINKS];
        long microsDown = 0;
        for (int i = 0; i < changes.size(); i += 2) {
            Input.LinkDown cut = (Input.LinkDown) changes.get(i);
            Input.LinkUp repair = (Input.LinkUp) changes.get(i + 1);
            assertThat(repair.link()).isEqualTo(cut.link());
            cutsByLink[cut.link()]++;
            microsDown += repair.time() - cut.time();
        }
        for (long cuts : cutsByLink) {
            assertThat(cuts).isBetween(1_450L, 1_750L);
        }
        assertThat(microsDown / Micros.HOUR).isBetween(7_600L, 8_400L);
    }

    @Test
    void theSeedFixesTheCuts() {
        assertThat(merged(20, Micros.MINUTE, 1, Micros.DAY))
                .isEqualTo(merged(20, Micros.MINUTE, 1, Micros.DAY))
                .isNotEqualTo(merged(20, Micros.MINUTE, 2, Micros.DAY));
    }

    @Test
    void aCutThatOutlastsTheTrafficIsRepairedAtItsEnd() {
        List<Input> inputs = merged(1, Micros.DAY - 1, 1, Micros.SECOND);

        int link = ((Input.LinkDown) inputs.get(1)).link();
        assertThat(inputs)
                .endsWith(new Input.Tick(START + Micros.SECOND), new Input.LinkUp(START + Micros.SECOND, link));
    }

    @Test
    void aVeryRareCutNeverComes() {
        assertThat(merged(1e-300, 1, 1, Micros.DAY)).hasSize(2);
    }

    @Test
    void aProducerThatStopsRepairsOnlyItsOpenCut() {
        List<Input> sent = new ArrayList<>();
        OpenSetUps open = new OpenSetUps(sent::add);
        List.of(new Input.LinkDown(1, 0), new Input.LinkUp(2, 0), new Input.LinkDown(3, 4), new Input.Tick(9))
                .forEach(open);
        sent.clear();

        open.repairAll();

        assertThat(sent).containsExactly(new Input.LinkUp(9, 4));
    }

    @ParameterizedTest
    @CsvSource({"-1, 60, above 0", "NaN, 60, above 0", "1, 0, a microsecond or more", "8, 14400, below 10800.0 s"})
    void impossibleSettingsAreRefused(double cutsPerDay, long repairSeconds, String message) {
        assertThatThrownBy(() -> new RandomCuts.Settings(LINKS, cutsPerDay, repairSeconds * Micros.SECOND, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static List<Input> merged(double cutsPerDay, long repair, long seed, long length) {
        List<Input> ticks = List.of(new Input.Tick(START), new Input.Tick(START + length));
        List<Input> inputs = new ArrayList<>();
        new RandomCuts(ticks.iterator(), new RandomCuts.Settings(LINKS, cutsPerDay, repair, seed))
                .forEachRemaining(inputs::add);
        return inputs;
    }
}
