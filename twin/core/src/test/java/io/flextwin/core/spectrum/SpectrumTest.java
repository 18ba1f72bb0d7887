package io.flextwin.core.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.network.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private static final Route FIRST = new Route(List.of("a", "b"), 0);
    private static final Route BOTH = new Route(List.of("a", "b", "c"), 0, 1);
    private static final List<Route> ROUTES = List.of(FIRST, new Route(List.of("b", "c"), 1), BOTH);

    @ParameterizedTest
    @ValueSource(ints = {3, 63, 64, 65, 128, 358})
    void theLastStartIsValidAndNoneBeyondIt(int slots) {
        Spectrum spectrum = new Spectrum(2, slots);
        assertThat(spectrum.firstFit(BOTH, slots)).isZero();
        spectrum.occupy(new Placement(FIRST, 0, slots - 2));

        assertThat(spectrum.firstFit(BOTH, 2)).isEqualTo(slots - 2);
        assertThat(spectrum.firstFit(BOTH, 3)).isEqualTo(SpectrumView.NO_FIT);
        assertThat(spectrum.isFree(new Placement(BOTH, slots - 1, 2))).isFalse();
        assertThat(spectrum.isFree(new Placement(BOTH, Integer.MAX_VALUE, 2))).isFalse();
    }

    @Test
    void aUsedSlotCannotBeOccupied() {
        Spectrum spectrum = new Spectrum(2, 10);
        spectrum.occupy(new Placement(FIRST, 2, 3));

        assertThatThrownBy(() -> spectrum.occupy(new Placement(BOTH, 4, 1)))
                .hasMessage("slots 4-4 of a > b > c are not free");
    }

    @Test
    void aCopyIsBroughtUpToDateAlongOneRouteAlone() {
        Spectrum spectrum = new Spectrum(2, 100);
        Spectrum copy = spectrum.copy();
        spectrum.occupy(new Placement(BOTH, 60, 8));
        copy.occupy(new Placement(BOTH, 0, 3));

        spectrum.copyAlong(FIRST, copy);

        assertThat(copy.used(0)).isEqualTo(spectrum.used(0));
        assertThat(copy.used(1).stream()).containsExactly(0, 1, 2);
        assertThat(List.of(copy.usedOn(0), copy.usedOn(1), (int) copy.usedSlots()))
                .containsExactly(8, 3, 11);
    }

    @Property(seed = "1", tries = 300)
    void agreesWithAnArrayOfBooleans(@ForAll long seed, @ForAll @IntRange(min = 1, max = 260) int slots) {
        Random random = new Random(seed);
        Spectrum spectrum = new Spectrum(2, slots);
        boolean[][] used = new boolean[2][slots];
        for (int round = 0; round < 30; round++) {
            int width = 1 + random.nextInt(Math.min(slots, random.nextInt(4) == 0 ? 150 : 8));
            Placement block = new Placement(ROUTES.get(random.nextInt(3)), random.nextInt(slots - width + 1), width);
            int start = block.firstSlot();

            assertThat(spectrum.isFree(block)).isEqualTo(fits(used, block.route(), start, width));
            assertThat(spectrum.firstFit(block.route(), width, start / 2))
                    .isEqualTo(IntStream.rangeClosed(start / 2, slots - width)
                            .filter(first -> fits(used, block.route(), first, width))
                            .findFirst()
                            .orElse(SpectrumView.NO_FIT));
            assertThat(spectrum.usedIn(0, start, width))
                    .isEqualTo(IntStream.range(start, start + width)
                            .filter(slot -> used[0][slot])
                            .count());
            assertThat(spectrum.freeAlong(BOTH)).isEqualTo(starts(used, BOTH, 1));
            assertThat(spectrum.freeAlong(BOTH, start, start + width))
                    .isEqualTo(IntStream.range(start, start + width)
                            .filter(slot -> fits(used, BOTH, slot, 1))
                            .count());
            int end = start + 1 + random.nextInt(slots - start);
            assertThat(spectrum.lastFit(block.route(), width, start / 2, end))
                    .isEqualTo(IntStream.rangeClosed(start / 2, end - width)
                            .filter(first -> fits(used, block.route(), first, width))
                            .max()
                            .orElse(SpectrumView.NO_FIT));

            boolean cover = random.nextInt(3) > 0;
            (cover ? (Consumer<Placement>) spectrum::cover : (Consumer<Placement>) spectrum::release).accept(block);
            block.route().fibres().forEach(fibre -> Arrays.fill(used[fibre], start, start + width, cover));
            FreeBlocks free = spectrum.freeBlocks(0);
            assertThat(spectrum.fragmentation(0))
                    .isEqualTo(free.slots() == 0 ? 0 : 1 - (double) free.widest() / free.slots());
        }
        int widest = (int) IntStream.rangeClosed(1, slots)
                .filter(width -> starts(used, FIRST, width) > 0)
                .count();
        long windows = IntStream.rangeClosed(1, widest)
                .map(width -> starts(used, FIRST, width))
                .sum();
        assertThat(spectrum.freeBlocks(0)).isEqualTo(new FreeBlocks(starts(used, FIRST, 1), widest, windows));
        assertThat(spectrum.used(0).stream())
                .containsExactlyElementsOf(IntStream.range(0, slots)
                        .filter(slot -> used[0][slot])
                        .boxed()
                        .toList());
        assertThat(spectrum.usedSlots())
                .isEqualTo(2L * slots - starts(used, FIRST, 1) - starts(used, ROUTES.get(1), 1));
    }

    private static int starts(boolean[][] used, Route route, int width) {
        return (int) IntStream.rangeClosed(0, used[0].length - width)
                .filter(first -> fits(used, route, first, width))
                .count();
    }

    private static boolean fits(boolean[][] used, Route route, int first, int width) {
        for (int hop = 0; hop < route.hops(); hop++) {
            for (int slot = first; slot < first + width; slot++) {
                if (used[route.fibre(hop)][slot]) {
                    return false;
                }
            }
        }
        return true;
    }
}
