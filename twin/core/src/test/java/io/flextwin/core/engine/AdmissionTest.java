package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.Micros;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Rejection.Reason;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.core.state.TwinState;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdmissionTest extends TwinFixture {
    @BeforeEach
    void defineALineAndAnIsland() {
        define("a-b b-c x-y", 8, Policy.of("ksp-ff", Policy.NO_DEFRAG));
    }

    @Test
    void eachDirectionHasAFibreOfItsOwn() {
        setUp("forth", "a", "c", 8);
        setUp("back", "c", "a", 8);

        assertThat(all(Fact.Established.class))
                .extracting(fact -> fact.placement().route().fibres())
                .containsExactly(List.of(0, 2), List.of(3, 1));
    }

    @Test
    void aTeardownFreesTheSlotsAndTheId() {
        setUp("one", "a", "c", 8);
        tearDown("one");
        setUp("one", "a", "b", 8);

        assertThat(last()).isInstanceOf(Fact.Established.class);
    }

    @Test
    void aBlockNamesItsReasonAndItsTeardownIsNormal() {
        mirror("middle", "ab", 3, 2);
        setUp("scattered", "a", "c", 4);
        setUp("wide", "a", "c", 7);
        setUp("island", "a", "x", 1);
        tearDown("wide");

        assertThat(all(Fact.Blocked.class))
                .extracting(Fact.Blocked::reason)
                .containsExactly(BlockReason.FRAGMENTATION, BlockReason.NO_CAPACITY, BlockReason.NO_ROUTE);
        assertThat(last()).isEqualTo(new Fact.Forgotten(0, "wide"));
        assertThat(twin.state().totals().bbp()).isEqualTo(12.0 / 14);
    }

    @Test
    void aReportThatCollidesIsADiscrepancyAndOverwritesNothing() {
        mirror("first", "bc", 2, 3);
        mirror("second", "abc", 4, 2);

        assertThat(last())
                .isEqualTo(new Fact.Discrepancy(
                        0,
                        "second",
                        Fact.Discrepancy.Source.REPORT,
                        "the report of a > b > c puts slots 4-5 of b > c over connection 'first'"));
        assertThat(twin.state().connections()).extracting(Connection::id).containsExactly("first");
        tearDown("second");
        assertThat(slotOf("first")).isEqualTo("2");
    }

    @Test
    void aReportOverParallelLinksTakesTheFibreNamedOrTheFirstFree() {
        define("a-b a-b a-b", 8, Policy.of("ksp-ff", Policy.NO_DEFRAG));
        accept(new Input.ReportSetUp(0, "named", List.of("a", "b"), List.of(2), 0, 8));
        mirror("first", "ab", 0, 8);
        mirror("next", "ab", 0, 8);

        assertThat(all(Fact.Established.class))
                .extracting(fact -> fact.placement().route().fibre(0))
                .containsExactly(2, 0, 4);
    }

    @Test
    void aLateInputIsHandledAtTheClock() {
        at(130);
        accept(new Input.SetUp(5, "late", "a", "b", 1));

        assertThat(last().time()).isEqualTo(120 * Micros.SECOND);
    }

    @Test
    void aRejectedInputNamesItsReasonAndChangesNothing() {
        setUp("live", "a", "b", 1);
        setUp("blocked", "a", "x", 1);
        now = Micros.DAY;
        NetworkSpec spec = twin.state().spec();
        Policy policy = twin.state().policy();
        Checkpoint before = twin.state().checkpoint();
        Map<Input, Reason> cases = Map.ofEntries(
                Map.entry(new Input.SetUp(now, "live", "a", "b", 1), Reason.DUPLICATE_ID),
                Map.entry(new Input.SetUp(now, "blocked", "a", "b", 1), Reason.DUPLICATE_ID),
                Map.entry(new Input.SetUp(now, "", "a", "b", 1), Reason.BAD_ID),
                Map.entry(new Input.SetUp(now, "n", "a", "q", 1), Reason.UNKNOWN_NODE),
                Map.entry(new Input.SetUp(now, "n", "a", "a", 1), Reason.BAD_ROUTE),
                Map.entry(new Input.SetUp(now, "n", "a", "b", 0), Reason.BAD_WIDTH),
                Map.entry(new Input.SetUp(now, "n", "a", "b", Integer.MAX_VALUE), Reason.BAD_WIDTH),
                Map.entry(new Input.Tick(-1), Reason.BAD_TIME),
                Map.entry(new Input.Tick(Long.MAX_VALUE), Reason.BAD_TIME),
                Map.entry(new Input.Teardown(now, "never"), Reason.UNKNOWN_ID),
                Map.entry(report("n", "ac", 0, 1), Reason.BAD_ROUTE),
                Map.entry(report("n", "aba", 0, 1), Reason.BAD_ROUTE),
                Map.entry(report("n", "", 0, 1), Reason.BAD_ROUTE),
                Map.entry(report("n", "aq", 0, 1), Reason.UNKNOWN_NODE),
                Map.entry(report("n", "ab", 7, 2), Reason.BAD_WIDTH),
                Map.entry(report("n", "ab", -1, 2), Reason.BAD_WIDTH),
                Map.entry(new Input.ReportSetUp(now, "n", List.of("a", "b"), List.of(1), 4, 1), Reason.BAD_ROUTE),
                Map.entry(new Input.ChangePolicy(now, Policy.of("best-fit", "none")), Reason.INVALID),
                Map.entry(
                        new Input.ChangePolicy(now, Policy.of("fma", "df-at-fr").with("ratio", "2")), Reason.INVALID),
                Map.entry(
                        new Input.ChangePolicy(now, Policy.of("fma", "df-at-ar").with("ratio", "0.5")), Reason.INVALID),
                Map.entry(
                        new Input.DefineNetwork(now, NetworkSpec.of(spec.topology(), 9), policy), Reason.REDEFINITION));

        cases.forEach((input, reason) -> assertThat(twin.handle(input).map(Rejection::reason))
                .as("%s", input)
                .contains(reason));
        assertThat(twin.state().checkpoint()).isEqualTo(before);
    }

    @Test
    void repeatingTheDefinitionOnlyAppliesItsPolicy() {
        NetworkSpec spec = twin.state().spec();
        accept(new Input.DefineNetwork(0, spec, twin.state().policy()));
        accept(new Input.DefineNetwork(0, spec, Policy.of("fma", "none")));

        assertThat(facts).hasSize(2).endsWith(new Fact.PolicyChanged(0, Policy.of("fma", "none")));
    }

    @Test
    void onlySoManyUnservedSetUpsAreRemembered() {
        IntStream.rangeClosed(0, TwinState.MOST_UNSERVED).forEach(id -> setUp("" + id, "a", "x", 1));

        assertThat(twin.state().checkpoint().unserved())
                .hasSize(TwinState.MOST_UNSERVED)
                .doesNotContainKey("0");
    }
}
