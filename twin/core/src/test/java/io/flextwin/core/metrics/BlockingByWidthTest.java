package io.flextwin.core.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.event.Fact;
import io.flextwin.core.metrics.BlockingByWidth.WidthClass;
import io.flextwin.core.rsa.BlockReason;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlockingByWidthTest {
    @Test
    void aReportCountsEachWidthOnceTheWarmUpIsOver() {
        RunReport report = new RunReport(1);
        List.of(blocked(9), served(4), blocked(4), served(2)).forEach(report::add);

        assertThat(report.byWidth().classes()).containsExactly(new WidthClass(2, 1, 0), new WidthClass(4, 2, 1));
        assertThat(report.byWidth().blocking(4)).isEqualTo(0.5);
        assertThat(report.byWidth().blocking(9)).isZero();
    }

    @Test
    void oneClassThatBearsAllTheBlockingGivesTheLeastEvenness() {
        BlockingByWidth blocking = new BlockingByWidth(List.of(new WidthClass(1, 8, 0), new WidthClass(2, 8, 2)));

        assertThat(blocking.spread()).isEqualTo(0.25);
        assertThat(blocking.evenness()).isEqualTo(0.5);
    }

    @Test
    void equalBlockingIsFairAndSoIsNoTraffic() {
        BlockingByWidth equal = new BlockingByWidth(List.of(new WidthClass(1, 4, 1), new WidthClass(2, 8, 2)));

        assertThat(List.of(equal, new RunReport(0).byWidth())).allSatisfy(blocking -> {
            assertThat(blocking.spread()).isZero();
            assertThat(blocking.evenness()).isOne();
        });
    }

    private static Fact served(int slots) {
        return new Fact.Established(0, "id", TestNetworks.place(TestNetworks.network("a-b"), "ab", 0, slots), false);
    }

    private static Fact blocked(int slots) {
        return new Fact.Blocked(0, "id", "a", "b", slots, BlockReason.NO_CAPACITY, 0);
    }
}
