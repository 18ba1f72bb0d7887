package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Policy;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.spectrum.FrequencySlot;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.core.spectrum.Transmission;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest extends TwinFixture {
    private static final Policy PLAIN = Policy.of("ksp-ff", Policy.NO_DEFRAG);

    @ParameterizedTest
    @CsvSource({"625, 3", "626, 4", "1250, 4", "2500, 5", "2501, 9"})
    void aHundredGigabitsTakeTheBestFormatThatReachesAndAGuardSlot(int km, int slots) {
        define(spec("a-b:" + km, 20).withTransmission(Transmission.DEEP_RMSA.withGuard(1)), PLAIN);
        ask("x", "ab", 100, null);

        assertThat(twin.state().connection("x").placement().slots()).isEqualTo(slots);
    }

    @Test
    void blockingIsWeighedByRateAndARouteBeyondEveryReachIsNamed() {
        define(spec("a-b:100 b-c:4000", 20).withTransmission(Transmission.SQUEEZED_PROTECTION), PLAIN);
        ask("near", "ab", 300, null);
        ask("far", "ac", 100, null);

        assertThat(((Fact.Blocked) last()).reason()).isEqualTo(BlockReason.OUT_OF_REACH);
        assertThat(twin.state().totals().bbp()).isEqualTo(0.25);
    }

    @Test
    void aReroutePicksItsWidthAnew() {
        define(spec("a-b:600 a-c:1000 c-b:1000", 4), PLAIN);
        ask("rate", "ab", 100, null);
        cut("a", "b");
        finishPlans();
        assertThat(twin.state().connection("rate").placement())
                .isEqualTo(TestNetworks.place(twin.state().network(), "acb", 0, 4));

        repair("a", "b");
        accept(new Input.ChangePolicy(
                0,
                Policy.of("ksp-ff", "df-ft-fr")
                        .with("interval", "1")
                        .with("ratio", "1")
                        .with("second-rsa", "mmusi")));
        at(120);
        finishPlans();

        assertThat(twin.state().connection("rate").placement())
                .isEqualTo(TestNetworks.place(twin.state().network(), "ab", 0, 2));
    }

    @Test
    void reservedSlotsAreNeverUsedAndDoNotCountAsCapacity() {
        define(spec("a-b b-c", 8).withReserved(List.of(new Reservation(0, 0, 2), new Reservation(1, 6, 2))), PLAIN);
        setUp("wide", "c", "a", 5);
        setUp("fits", "c", "a", 4);
        mirror("reported", "ab", 1, 1);

        assertThat(all(Fact.Blocked.class)).extracting(Fact.Blocked::id).containsExactly("wide");
        assertThat(slotOf("fits")).isEqualTo("2");
        assertThat(((Fact.Discrepancy) last()).detail()).endsWith("reserved slots");
        assertThat(twin.state().lit().utilization()).isEqualTo(8.0 / 24);
    }

    @Test
    void aBlockIsAFrequencySlotOfTheFlexibleGrid() {
        // 50 GHz around 193.1 THz, which is 144 slots above 191.3 THz.
        assertThat(FrequencySlot.of(142, 4))
                .isEqualTo(new FrequencySlot(0, 4))
                .returns(193.1, FrequencySlot::centreTerahertz);
        assertThat(FrequencySlot.of(0, 1).centreTerahertz()).isEqualTo(191.30625);
    }
}
