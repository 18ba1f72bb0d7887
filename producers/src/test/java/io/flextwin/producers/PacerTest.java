package io.flextwin.producers;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacerTest {
    private record Sent(long wallMillis, Input input) {}

    private final TestClock clock = new TestClock();
    private final List<Sent> sent = new ArrayList<>();

    @Test
    void theFirstInputGoesAtOnceAndAGapIsFilledWithTicks() throws InterruptedException {
        Pacer.atSpeed(4, clock).run(inputsAtSeconds(100, 103), this::send);

        assertThat(sent)
                .containsExactly(
                        new Sent(0, inputAt(100)),
                        new Sent(250, new Input.Tick(101 * Micros.SECOND)),
                        new Sent(500, new Input.Tick(102 * Micros.SECOND)),
                        new Sent(750, inputAt(103)));
    }

    @Test
    void sleepingTooLongDoesNotAddUp() throws InterruptedException {
        clock.oversleep = MILLISECONDS.toNanos(7);
        Pacer.atSpeed(10, clock).run(inputsAtSeconds(0, 1, 2, 3), this::send);

        assertThat(sent).extracting(Sent::wallMillis).containsExactly(0L, 107L, 207L, 307L);
    }

    @Test
    void afterAStalledSinkItCatchesUpWithoutTicks() throws InterruptedException {
        Pacer.atSpeed(1, clock).run(inputsAtSeconds(0, 1, 2), input -> {
            send(input);
            clock.nanos = MILLISECONDS.toNanos(1_900);
        });

        assertThat(sent)
                .containsExactly(new Sent(0, inputAt(0)), new Sent(1_900, inputAt(1)), new Sent(2_000, inputAt(2)));
    }

    @Property(seed = "5", tries = 100)
    void ticksNeverPutTimeOutOfOrderAndNothingIsEarly(
            @ForAll @Size(min = 1, max = 20) List<@LongRange(max = 50) Long> seconds,
            @ForAll @IntRange(min = 1, max = 100) int speed,
            @ForAll @LongRange(max = 400_000_000) long oversleep)
            throws InterruptedException {
        TestClock wall = new TestClock();
        wall.oversleep = oversleep;
        long[] times = seconds.stream().mapToLong(Long::longValue).sorted().toArray();
        List<Input> out = new ArrayList<>();

        Pacer.atSpeed(speed, wall).run(inputsAtSeconds(times), input -> {
            assertThat(wall.nanos * speed).isGreaterThanOrEqualTo((input.time() - times[0] * Micros.SECOND) * 1_000);
            out.add(input);
        });

        assertThat(out).extracting(Input::time).isSorted();
        assertThat(out).filteredOn(Input.Teardown.class::isInstance).hasSize(times.length);
    }

    @Test
    void flatOutSendsNoTicks() throws InterruptedException {
        Pacer.flatOut().run(inputsAtSeconds(0, 1_000_000), this::send);

        assertThat(sent).extracting(Sent::input).containsExactly(inputAt(0), inputAt(1_000_000));
    }

    @Test
    void anInterruptStopsARunThatIsFlatOut() {
        assertThatThrownBy(() -> Pacer.flatOut().run(inputsAtSeconds(0, 1, 2), interruptAfter(1)))
                .isInstanceOf(InterruptedException.class);
        assertThat(sent).hasSize(1);
    }

    @Test
    void anInterruptStopsAWait() {
        assertThatThrownBy(() -> Pacer.atSpeed(1, clock).run(inputsAtSeconds(0, 100), interruptAfter(2)))
                .isInstanceOf(InterruptedException.class);
        assertThat(sent).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aSpeedIsAboveZeroAndFinite(double speed) {
        assertThatThrownBy(() -> Pacer.atSpeed(speed)).isInstanceOf(BadInputException.class);
    }

    private void send(Input input) {
        sent.add(new Sent(NANOSECONDS.toMillis(clock.nanos), input));
    }

    private Consumer<Input> interruptAfter(int count) {
        return input -> {
            send(input);
            if (sent.size() == count) {
                Thread.currentThread().interrupt();
            }
        };
    }

    private static Iterator<Input> inputsAtSeconds(long... seconds) {
        return LongStream.of(seconds).mapToObj(PacerTest::inputAt).iterator();
    }

    private static Input inputAt(long seconds) {
        return new Input.Teardown(seconds * Micros.SECOND, "r");
    }

    private static final class TestClock implements WallClock {
        long nanos;
        long oversleep;

        @Override
        public long nanoTime() {
            return nanos;
        }

        @Override
        public void sleep(long duration) {
            nanos += duration + oversleep;
        }
    }
}
