package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flextwin.core.Micros;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Fact.MoveAbandoned.Cause;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.Policy;
import io.flextwin.core.metrics.Counter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrationTest extends TwinFixture {
    private static final Policy EVERY_WINDOW =
            Policy.of("ksp-ff", "df-ft-fr").with("interval", "1").with("ratio", "1");

    /** "low" must go up to slot 2 before "high" can come down to slot 0. */
    private void startAChain() {
        define("a-b", 6, EVERY_WINDOW);
        mirror("low", "ab", 1, 2);
        mirror("high", "ab", 4, 2);
        at(120);
    }

    /** A full fibre whose two connections swap: one is suspended, the other moves, the first resumes. */
    private void startASwap() {
        define("a-b", 2, EVERY_WINDOW.with("interval", "100"));
        mirror("low", "ab", 0, 1);
        mirror("high", "ab", 1, 1);
        at(12_000);
    }

    @Test
    void aStepStartsWhenTheOneBeforeIsAcknowledged() {
        startAChain();
        assertThat(all(Fact.MoveStarted.class))
                .extracting(started -> started.move().connection())
                .containsExactly("low");

        finishPlans();

        assertThat(List.of(slotOf("high"), slotOf("low"))).containsExactly("0", "2");
        assertThat(last()).isEqualTo(new Fact.PlanEnded(now, 1, false, 30));
        assertThat(twin.state().totals().get(Counter.RECONFIGURATIONS)).isEqualTo(2);
    }

    @Test
    void oldAndTargetSlotsAreBothHeldFromArrivals() {
        startAChain();
        setUp("arrival", "a", "b", 1);
        mirror("reported", "ab", 0, 1);

        assertThat(all(Fact.Blocked.class)).extracting(Fact.Blocked::id).containsExactly("arrival");
        assertThat(((Fact.Discrepancy) last()).detail()).endsWith("slots that a plan holds");
    }

    @Test
    void aTeardownCancelsItsMovesAndLetsThoseBehindItGo() {
        startAChain();
        tearDown("low");
        accept(new Input.MoveDone(now, 1, 0, 1, 1, 30));
        finishPlans();

        assertThat(all(Fact.MoveAbandoned.class))
                .extracting(Fact.MoveAbandoned::cause)
                .containsExactly(Cause.TORN_DOWN);
        assertThat(slotOf("high")).isEqualTo("0");
        assertThat(twin.state().taken().usedSlots()).isEqualTo(2);
    }

    @Test
    void aRefusedMoveTakesItsDependentsWithIt() {
        startAChain();
        refuseStep();

        assertThat(all(Fact.MoveAbandoned.class))
                .extracting(Fact.MoveAbandoned::cause)
                .containsExactly(Cause.REFUSED, Cause.DEPENDENCY);
        assertThat(List.of(slotOf("low"), slotOf("high"))).containsExactly("1", "4");
        assertThat(last()).isEqualTo(new Fact.PlanEnded(now, 1, true, 0));
    }

    @Test
    void anUnansweredMoveTimesOutAndTheDevicesAreToldToRevertIt() {
        startASwap();
        at(13_799);
        assertThat(all(Fact.MoveRetried.class))
                .extracting(retried -> retried.time() / Micros.SECOND)
                .containsExactly(12_600L, 13_200L);
        assertThat(all(Fact.MoveAbandoned.class)).isEmpty();

        at(13_800);

        Fact.MoveAbandoned timedOut = all(Fact.MoveAbandoned.class).get(0);
        assertThat(timedOut.cause()).isEqualTo(Cause.TIMED_OUT);
        assertThat(commands).endsWith(new DeviceCommand.Revert(now, timedOut.move()));
        assertThat(twin.state().underway().runs()).isEmpty();
    }

    @Test
    void aFailureThatLeavesAConnectionDarkIsRolledBack() {
        startASwap();
        finishStep();
        finishStep();
        assertThat(List.of(slotOf("low"), slotOf("high"))).containsExactly("dark", "0");

        refuseStep();
        finishPlans();

        assertThat(all(Fact.PlanStarted.class))
                .extracting(started -> started.plan().isRollback())
                .containsExactly(false, true);
        assertThat(List.of(slotOf("low"), slotOf("high"))).containsExactly("0", "1");
        assertThat(twin.state().totals().get(Counter.OPERATIONS)).isEqualTo(1);
    }

    @Test
    void aRollbackThatFailsIsTriedAgainAtTheNextWindowWithItsSlotsHeld() {
        startASwap();
        finishStep();
        refuseStep();
        refuseStep();
        setUp("arrival", "a", "b", 1);
        assertThat(last()).isInstanceOf(Fact.Blocked.class);
        assertThat(twin.state().lastPlan()).isEqualTo(2);

        at(12_120);
        finishPlans();

        assertThat(List.of(slotOf("low"), slotOf("high"))).containsExactly("0", "1");
    }

    @Test
    void answersThatComeTwiceOrForNothingAreIgnored() {
        startAChain();
        finishStep();
        int before = facts.size();

        List.of(
                        new Input.MoveDone(now, 1, 0, 1, 1, 30),
                        new Input.MoveDone(now, 1, 99, 1, 1, 30),
                        new Input.MoveRefused(now, 7, -1, 1, ""))
                .forEach(this::accept);

        assertThat(facts).hasSize(before);
    }

    @Test
    void aRequestThatWouldBeBlockedWaitsForThePlanAndIsServed() {
        define("a-b", 4, Policy.of("ksp-ff", "df-rb-fr").with("ratio", "1"));
        mirror("middle", "ab", 1, 1);
        setUp("wide", "a", "b", 3);
        setUp("narrow", "a", "b", 1);
        finishPlans();

        assertThat(all(Fact.Blocked.class)).extracting(Fact.Blocked::id).containsExactly("narrow");
        assertThat(slotOf("wide")).isEqualTo("1");
    }

    @Test
    void aRequestWhoseWaitEndsOtherwiseCountsAsBlocked() {
        define("a-b", 4, Policy.of("ksp-ff", "df-rb-fr").with("ratio", "1"));
        mirror("middle", "ab", 1, 1);
        setUp("refused", "a", "b", 3);
        refuseStep();
        setUp("impatient", "a", "b", 3);
        tearDown("impatient");
        finishPlans();

        assertThat(all(Fact.Blocked.class)).extracting(Fact.Blocked::id).containsExactly("refused", "impatient");
        assertThat(twin.state().taken().usedSlots()).isEqualTo(1);
    }

    @Test
    void theReleasesTriggerCountsTeardowns() {
        define("a-b", 9, Policy.of("ksp-ff", "df-fnr-fr").with("releases", "2").with("ratio", "1"));
        Stream.of("1", "2", "3").forEach(id -> setUp(id, "a", "b", 1));
        tearDown("1");
        assertThat(all(Fact.PlanStarted.class)).isEmpty();

        tearDown("2");

        assertThat(all(Fact.PlanStarted.class))
                .extracting(started -> started.plan().reason())
                .containsExactly("2 teardowns have passed");
    }

    @Test
    void aPlanWithNoMoveIsNoOperation() {
        define("a-b", 6, EVERY_WINDOW);
        setUp("packed", "a", "b", 2);
        at(120);

        assertThat(((Fact.TriggerAdvanced) last()).firedBecause()).isEqualTo("1 windows have passed");
        assertThat(twin.state().totals().get(Counter.OPERATIONS)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            collide   | connection 'low' finds slots 4-4 of a > b taken
            same-step | connection 'low' finds slots 4-4 of a > b taken
            strand    | connection 'low' is never resumed
            widen     | connection 'low' would change its width
            detour    | connection 'low' cannot take the route b > a
            crash     | out of ideas
            """)
    void aPlannerFromAnotherJarIsFoundAndItsMistakesMoveNothing(String mistake, String detail) {
        define(
                "a-b",
                6,
                Policy.of("ksp-ff", "periodic+careless").with("interval", "1").with("mistake", mistake));
        mirror("low", "ab", 1, 1);
        mirror("high", "ab", 4, 1);
        at(120);

        assertThat(((Fact.PlanRejected) last()).detail()).endsWith(detail);
        assertThat(commands).noneMatch(DeviceCommand.Migrate.class::isInstance);
    }

    @Test
    void aPinReachesTheMovesThatHaveNotStartedAndLeavesTheTriggerAsItIs() {
        startAChain();
        Map<String, Double> memory = twin.state().triggerMemory();
        int advances = all(Fact.TriggerAdvanced.class).size();
        accept(new Input.ChangePolicy(now, EVERY_WINDOW.with(Limits.DEFAULT.withPinned(Set.of("high")))));
        finishPlans();

        assertThat(List.of(slotOf("low"), slotOf("high"))).containsExactly("2", "4");
        assertThat(twin.state().triggerMemory()).isEqualTo(memory);
        assertThat(all(Fact.TriggerAdvanced.class)).hasSize(advances);
    }

    @Test
    void anAnswerToAnEarlierAttemptIsNotTakenForTheLatest() {
        startAChain();
        at(720);
        int before = facts.size();

        accept(new Input.MoveDone(now, 1, 0, 1, 1, 30));
        accept(new Input.MoveRefused(now, 1, 0, 1, "late"));
        accept(new Input.MoveDone(now, 1, 0, 3, 1, 30));
        assertThat(facts).hasSize(before);

        accept(new Input.MoveDone(now, 1, 0, 2, 1, 30));
        assertThat(slotOf("low")).isEqualTo("2");
    }

    @Test
    void eachAttemptHasTheWholeTimeOut() {
        startAChain();
        at(500);
        accept(new Input.MoveRefused(now, 1, 0, 1, "busy"));
        accept(new Input.MoveRefused(now, 1, 0, 1, "busy"));

        at(1_200);

        assertThat(all(Fact.MoveRetried.class))
                .extracting(
                        retried -> retried.time() / Micros.SECOND, Fact.MoveRetried::attempt, Fact.MoveRetried::cause)
                .containsExactly(tuple(500L, 2, Cause.REFUSED), tuple(1_100L, 3, Cause.TIMED_OUT));
    }
}
