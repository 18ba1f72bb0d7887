package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.Micros;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.Policy;
import io.flextwin.core.network.PathOrder;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HitlessTest extends TwinFixture {
    private static final Policy HITLESS = Policy.of("ksp-ff", "hitless");

    /** Six slots with a connection on slot 2 and one on slot 4: three in a row take one move, and four take two. */
    private void crowdALink(Limits limits) {
        define("a-b", 6, HITLESS.with(limits));
        mirror("two", "ab", 2, 1);
        mirror("four", "ab", 4, 1);
    }

    private static Limits limits(int movesPerHour, long maxWaitMicros, String... pinned) {
        return new Limits(movesPerHour, maxWaitMicros, true, Set.of(pinned), false);
    }

    @Test
    void theFewestConnectionsMoveAndTheRequestIsServedAfterThem() {
        crowdALink(Limits.DEFAULT);
        setUp("wide", "a", "b", 3);
        assertThat(twin.state().connection("wide")).isNull();

        finishStep();

        assertThat(all(Fact.MoveCompleted.class)).hasSize(1);
        assertThat(last())
                .isInstanceOfSatisfying(
                        Fact.Established.class, fact -> assertThat(fact.id()).isEqualTo("wide"));
    }

    @Test
    void aRequestWithNoWayToFitMovesNothing() {
        crowdALink(Limits.DEFAULT);
        setUp("too wide", "a", "b", 5);

        assertThat(last()).isInstanceOf(Fact.Blocked.class);
        assertThat(twin.state().lastPlan()).isZero();
    }

    @Test
    void connectionsAreNeverSwappedThroughTheDark() {
        define("a-b b-c c-d", 2, HITLESS);
        mirror("in the way", "abc", 0, 1);
        mirror("in its way", "bcd", 1, 1);
        setUp("stuck", "a", "b", 2);

        assertThat(last()).isInstanceOf(Fact.Blocked.class);
        assertThat(twin.state().lastPlan()).isZero();
    }

    @Test
    void anOccupantWithNowhereToGoHasAPlaceClearedForItFirst() {
        define("w-x x-a a-b b-c", 3, HITLESS.with(limits(Limits.NO_CAP, Micros.HOUR, "w2", "b1")));
        mirror("w2", "wx", 2, 1);
        mirror("b1", "bc", 1, 2);
        mirror("in the way", "wxab", 0, 1);
        mirror("in its way", "xa", 1, 1);
        setUp("chained", "a", "c", 1);
        finishStep();
        assertThat(Stream.of("in its way", "in the way").map(this::slotOf)).containsExactly("2", "0");
        finishStep();
        assertThat(Stream.of("in the way", "chained").map(this::slotOf)).containsExactly("1", "0");
    }

    @Test
    void plansForDifferentRequestsRunSideBySide() {
        crowdALink(Limits.DEFAULT);
        mirror("back", "ba", 2, 1);
        setUp("forth wide", "a", "b", 3);
        setUp("back wide", "b", "a", 4);

        assertThat(twin.state().underway().runs()).hasSize(2);
        finishPlans();
        assertThat(all(Fact.Blocked.class)).isEmpty();
    }

    @Test
    void aPinnedConnectionStays() {
        crowdALink(limits(Limits.NO_CAP, Micros.HOUR, "two"));
        setUp("wide", "a", "b", 3);
        finishPlans();

        assertThat(Stream.of("two", "wide").map(this::slotOf)).containsExactly("2", "3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConnectionIsReroutedOnlyIfThatIsAllowed(boolean reroute) {
        define(
                "a-b a-c c-b b-d",
                1,
                new Policy("ksp-ff", "hitless", Map.of(), 2, PathOrder.KM, Micros.HOUR)
                        .with(new Limits(Limits.NO_CAP, Micros.HOUR, reroute, Set.of(), false)));
        mirror("detour", "acb", 0, 1);
        mirror("other way round", "bc", 0, 1);
        setUp("direct", "a", "c", 1);
        finishPlans();

        assertThat(all(Fact.MoveCompleted.class)).hasSize(reroute ? 1 : 0);
        assertThat(all(Fact.Blocked.class)).hasSize(reroute ? 0 : 1);
    }

    @Test
    void theCapCountsTheMovesOfTheLastHour() {
        crowdALink(limits(1, Micros.HOUR));
        mirror("back", "ba", 2, 1);
        setUp("first", "a", "b", 3);
        finishPlans();
        at(3_599);
        setUp("too soon", "b", "a", 4);
        at(3_600);
        setUp("in time", "b", "a", 4);
        finishPlans();

        assertThat(all(Fact.Blocked.class)).extracting(Fact.Blocked::id).containsExactly("too soon");
    }

    @Test
    void anyPlannersPlanIsCutToTheCap() {
        define(
                "a-b",
                9,
                Policy.of("ksp-ff", "df-ft-fr")
                        .with("interval", "1")
                        .with("ratio", "1")
                        .with(limits(2, 0)));
        Stream.of(4, 6, 8).forEach(slot -> mirror("on " + slot, "ab", slot, 1));
        at(120);

        assertThat(all(Fact.PlanStarted.class).get(0).plan())
                .returns(2, plan -> plan.moves().size())
                .returns(1.0, plan -> plan.figures().get("movesDropped"));
    }

    @Test
    void aRequestThatCannotWaitForOneStepIsBlockedAtOnce() {
        crowdALink(limits(Limits.NO_CAP, DeviceProfile.HOP_TUNING.moveMicros() - 1));
        setUp("wide", "a", "b", 3);

        assertThat(last()).isInstanceOf(Fact.Blocked.class);
        assertThat(twin.state().lastPlan()).isZero();
    }

    @Test
    void aRequestIsBlockedWhenSlowDevicesOutlastItsWait() {
        crowdALink(limits(Limits.NO_CAP, 5 * Micros.SECOND));
        setUp("wide", "a", "b", 3);
        at(5);
        assertThat(all(Fact.Blocked.class)).isEmpty();

        at(6);
        finishPlans();

        assertThat(all(Fact.Blocked.class)).extracting(Fact.Blocked::time).containsExactly(5 * Micros.SECOND + 1);
        assertThat(twin.state().taken().usedSlots()).isEqualTo(2);
    }

    @Test
    void anAdvisoryPlanIsPublishedAndNothingMovesOrIsHeld() {
        crowdALink(new Limits(Limits.NO_CAP, Micros.HOUR, true, Set.of(), true));
        setUp("wide", "a", "b", 3);

        assertThat(all(Fact.PlanAdvised.class))
                .singleElement()
                .matches(advised -> advised.plan().advisory());
        assertThat(last()).isInstanceOf(Fact.Blocked.class);
        assertThat(commands).noneMatch(DeviceCommand.Migrate.class::isInstance);
        assertThat(twin.state().taken().usedSlots()).isEqualTo(2);
    }

    @Test
    void whenRoomWasOftenNeededAConnectionIsBroughtBackFromItsDetour() {
        define("a-b a-c c-b", 8, HITLESS);
        mirror("detour", "acb", 0, 8);
        mirror("middle", "ba", 3, 1);
        mirror("full", "bc", 0, 8);
        setUp("wide", "b", "a", 6);
        finishPlans();

        at(8 * 120);
        finishPlans();

        assertThat(twin.state().connection("detour").placement().route().nodes())
                .containsExactly("a", "b");
        assertThat(all(Fact.PlanStarted.class).get(1).plan().reason()).startsWith("but for the room made, BBP");
    }
}
