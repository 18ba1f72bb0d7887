package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.flextwin.core.Micros;
import io.flextwin.core.TestNetworks;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Fact.RateChanged.Status;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.migration.Move;
import io.flextwin.core.migration.Trimming;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Protection.Scheme;
import io.flextwin.core.protection.Service;
import io.flextwin.core.rsa.BlockReason;
import io.flextwin.core.rsa.CandidateRoutes;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.core.state.Checkpoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurvivalTest extends TwinFixture {
    private static final Policy PLAIN = Policy.of("ksp-ff", Policy.NO_DEFRAG);
    private static final String THREE_WAYS = "a-b a-c c-b a-d:2 d-b:2";

    @ParameterizedTest
    @CsvSource({"DPP, 0, 200, 100", "DPP_S, 0.5, 150, 50", "PDPP, 0, 150, 100", "PDPP_S, 0.2, 120, 80"})
    void aHundredGigabitsReserveAndKeepWhatTheirSchemeSays(
            Scheme scheme, double beta, double reserved, double afterACut) {
        define(THREE_WAYS, 8, PLAIN);
        ask("s", "ab", 100, new Protection(scheme, beta));
        assertThat(twin.state().service("s").flows().stream()
                        .mapToDouble(Service.Flow::gbps)
                        .sum())
                .isCloseTo(reserved, within(1e-9));

        cut("a", "b");
        assertThat(Optional.ofNullable(twin.state().outage().impaired().get("s"))
                        .map(Fact.RateChanged::deliveredGbps)
                        .orElse(100.0))
                .isEqualTo(afterACut);

        repair("a", "b");
        assertThat(twin.state().outage().isOver()).isTrue();
        assertThat(twin.state().totals())
                .returns(100 - afterACut, totals -> totals.gbps(Counter.SQUEEZED_MBPS))
                .returns(0L, totals -> totals.get(Counter.SLA_BREACHES))
                .returns(1L, totals -> totals.get(Counter.REQUESTS));
    }

    @Test
    void disjointRoutesAreFoundWhereTheShortestRouteWouldTrapThem() {
        define("a-b b-c c-d a-c:5 b-d:5", 8, PLAIN);
        ask("s", "ad", 100, new Protection(Scheme.DPP, 0));

        assertThat(twin.state().connections())
                .extracting(leg -> leg.placement().route().toString())
                .containsExactlyInAnyOrder("a > b > d", "a > c > d");
    }

    @Test
    void aServiceIsServedWholeOrNotAtAll() {
        define("a-b a-c c-b b-e", 2, PLAIN);
        mirror("in the way", "cb", 0, 1);
        ask("no room", "ab", 100, new Protection(Scheme.DPP, 0));
        ask("one way only", "ae", 100, new Protection(Scheme.PDPP, 0));

        assertThat(all(Fact.Blocked.class))
                .extracting(Fact.Blocked::reason)
                .containsExactly(BlockReason.NO_CAPACITY, BlockReason.NO_ROUTE);
        assertThat(twin.state().connections()).hasSize(1);
    }

    @Test
    void aSecondCutBreachesTheSlaAndATeardownEndsItAll() {
        define(THREE_WAYS, 8, PLAIN);
        ask("s", "ab", 100, new Protection(Scheme.PDPP, 0));
        cut("a", "b");
        cut("c", "b");
        assertThat(last())
                .isEqualTo(new Fact.RateChanged(
                        0, "s", Status.SQUEEZED, 100, 50, true, new Fact.RateChanged.Toll(50, 50, true)));
        cut("d", "b");
        repair("d", "b");
        assertThat(twin.state().totals())
                .as("each Gb/s and the breach count once")
                .returns(50.0, totals -> totals.gbps(Counter.SQUEEZED_MBPS))
                .returns(50.0, totals -> totals.gbps(Counter.LOST_MBPS))
                .returns(1L, totals -> totals.get(Counter.SLA_BREACHES));
        assertThat(twin.handle(new Input.Teardown(0, "s#1")).map(Rejection::reason))
                .contains(Rejection.Reason.BAD_ID);

        tearDown("s");

        assertThat(twin.state().lit().usedSlots()).isZero();
        assertThat(twin.state().outage().impaired()).isEmpty();
    }

    @Test
    void theUnprotectedAreRestoredWhereThereIsRoomAndTheRestComeBackOnRepair() {
        define("a-b a-c c-b", 4, PLAIN);
        ask("small", "ab", 50, null);
        ask("large", "ab", 150, null);
        mirror("in the way", "ac", 0, 1);

        cut("a", "b");
        finishPlans();
        setUp("newcomer", "b", "a", 1);
        repair("a", "b");

        assertThat(all(Fact.RateChanged.class))
                .extracting(Fact.RateChanged::id, Fact.RateChanged::status)
                .containsExactly(
                        tuple("small", Status.LOST),
                        tuple("large", Status.RESTORING),
                        tuple("large", Status.RESTORED),
                        tuple("small", Status.REPAIRED));
        assertThat(twin.state().connection("newcomer").placement().route().nodes())
                .containsExactly("b", "c", "a");
        assertThat(twin.state().totals())
                .returns(150.0, totals -> totals.gbps(Counter.RESTORED_MBPS))
                .returns(50.0, totals -> totals.gbps(Counter.LOST_MBPS))
                .returns(0L, totals -> totals.get(Counter.OPERATIONS) + totals.get(Counter.RECONFIGURATIONS));
    }

    @Test
    void whatIsLostIsRestoredAtAWindowsEndOnceThereIsRoom() {
        define("a-b a-c c-b", 1, PLAIN);
        setUp("x", "a", "b", 1);
        mirror("in the way", "ac", 0, 1);
        cut("a", "b");
        tearDown("in the way");

        at(120);
        finishPlans();

        assertThat(((Fact.RateChanged) last()).status()).isEqualTo(Status.RESTORED);
    }

    @Test
    void aMoveWhoseTargetIsCutIsTakenBack() {
        define(
                "a-b a-c c-b",
                4,
                Policy.of("ksp-ff", "df-ft-fr")
                        .with("interval", "1")
                        .with("ratio", "1")
                        .with("second-rsa", "ksp-ff"));
        mirror("detour", "acb", 2, 1);
        at(120);

        cut("a", "b");

        Fact.MoveAbandoned abandoned = all(Fact.MoveAbandoned.class).get(0);
        assertThat(abandoned.cause()).isEqualTo(Fact.MoveAbandoned.Cause.CUT);
        assertThat(commands).endsWith(new DeviceCommand.Revert(now, abandoned.move()));
        assertThat(twin.state().underway().runs()).isEmpty();
        assertThat(slotOf("detour")).isEqualTo("2");
    }

    @Test
    void defragmentationRetunesTheLightpathsOfAServiceButKeepsTheirRoutes() {
        define(
                "a-b a-c c-b",
                8,
                Policy.of("ksp-ff", "df-ft-fr").with("interval", "1").with("ratio", "1"));
        mirror("gone", "acb", 0, 3);
        ask("s", "ab", 50, new Protection(Scheme.DPP, 0));
        tearDown("gone");
        at(120);
        finishPlans();

        assertThat(twin.state().connection("s#2").placement())
                .isEqualTo(TestNetworks.place(twin.state().network(), "acb", 0, 1));
    }

    @Test
    void whatIfTellsWhatTheCutThenDoesAndChangesNothing() {
        define(THREE_WAYS, 8, PLAIN);
        ask("s", "ab", 100, new Protection(Scheme.PDPP_S, 0.2));
        ask("x", "ab", 50, null);
        Checkpoint before = twin.state().checkpoint();

        WhatIf answer = WhatIf.of(before, 0);

        assertThat(twin.state().checkpoint()).isEqualTo(before);
        assertThat(List.of(answer.gbps(Status.SQUEEZED), answer.gbps(Status.RESTORED), answer.gbps(Status.LOST)))
                .containsExactly(20.0, 50.0, 0.0);
        cut("a", "b");
        finishPlans();
        assertThat(all(Fact.RateChanged.class)).containsAll(answer.outcomes());
    }

    @Test
    void aGroomedDesignLoadsWholeAndALightpathGoesWithItsLastService() {
        define(spec("a-b b-c", 8).withTransmission(Transmission.SQUEEZED_PROTECTION), PLAIN);
        Modulation format = Transmission.SQUEEZED_PROTECTION.formats().get(0);
        List<Lightpath> lightpaths = Stream.of("ab", "bc")
                .map(ends -> new Lightpath(ends, TestNetworks.place(twin.state().network(), ends, 0, 1), format))
                .toList();
        Protection none = new Protection(Scheme.DPP_S, 1);
        Service through =
                new Service("through", "a", "c", 40, none, List.of(new Service.Flow(40, List.of("ab", "bc"))));
        Service local = new Service("local", "a", "b", 40, none, List.of(new Service.Flow(40, List.of("ab"))));
        Service broken = new Service("broken", "a", "c", 40, none, local.flows());

        assertThat(twin.handle(new Input.LoadDesign(0, new Design(lightpaths, List.of(through, broken))))
                        .map(Rejection::detail))
                .contains(
                        "the design cannot be loaded: the flows of service 'broken' do not carry its rate from its source to its destination");
        assertThat(twin.state().connections()).isEmpty();

        accept(new Input.LoadDesign(0, new Design(lightpaths, List.of(through, local))));
        tearDown("through");

        assertThat(twin.state().connections())
                .extracting(Connection::id, connection -> connection.placement().slots())
                .containsExactly(tuple("ab", 2));
    }

    @Test
    void aConnectionThatSilentDevicesNeverRestoreIsLostOnce() {
        define(THREE_WAYS, 8, PLAIN);
        ask("x", "ab", 100, null);
        cut("a", "b");

        at(12 * 3_600);

        assertThat(twin.state().lastPlan()).isGreaterThan(10);
        assertThat(twin.state().totals().gbps(Counter.LOST_MBPS)).isEqualTo(100);
    }

    @Test
    void aSetUpThatIsPromisedNothingIsRestoredLikeAnyOther() {
        define(THREE_WAYS, 8, PLAIN);
        ask("x", "ab", 100, new Protection(Scheme.DPP_S, 1));
        cut("a", "b");
        finishPlans();

        assertThat(((Fact.RateChanged) last()).status()).isEqualTo(Status.RESTORED);
    }

    @Test
    void aDesignIsLoadedAtTheClockAndOnlyIfItKeepsItsPromises() {
        define("a-b a-c c-b", 4, PLAIN);
        setUp("x", "a", "b", 4);
        setUp("y", "a", "c", 4);
        cut("a", "b");
        tearDown("y");
        List<Lightpath> one = List.of(new Lightpath(
                "l",
                TestNetworks.place(twin.state().network(), "ac", 0, 1),
                Transmission.DEEP_RMSA.formats().get(0)));
        Function<Protection, Input> load = protection -> new Input.LoadDesign(
                130 * Micros.SECOND,
                new Design(
                        one,
                        List.of(new Service(
                                "s", "a", "c", 50, protection, List.of(new Service.Flow(50, List.of("l")))))));

        assertThat(twin.handle(load.apply(new Protection(Scheme.DPP, 0))).map(Rejection::reason))
                .contains(Rejection.Reason.INVALID);
        accept(load.apply(new Protection(Scheme.DPP_S, 1)));

        assertThat(last().time()).isZero();
    }

    @Test
    void aLightpathOfAServiceIsLeftOutWhereARollbackCouldSuspendIt() {
        Network network = TestNetworks.network("a-b");
        List<Placement> slot = IntStream.range(0, 4)
                .mapToObj(first -> TestNetworks.place(network, "ab", first, 1))
                .toList();
        List<Connection> movable = List.of(
                new Connection("plain", slot.get(0), 0, false),
                new Connection("behind", slot.get(1), 1, false, 0, true),
                new Connection("apart", slot.get(3), 2, false, 0, true));
        List<List<Move>> steps = List.of(
                List.of(
                        new Move("plain", Move.Kind.SUSPEND, slot.get(0), slot.get(1)),
                        new Move("apart", Move.Kind.MOVE, slot.get(3), slot.get(2))),
                List.of(new Move("behind", Move.Kind.MOVE, slot.get(1), slot.get(0))),
                List.of(new Move("plain", Move.Kind.RESUME, slot.get(0), slot.get(1))));

        assertThat(Trimming.forbidden(steps, new CandidateRoutes(network, 1, PathOrder.KM), movable))
                .containsExactly("behind");
    }
}
