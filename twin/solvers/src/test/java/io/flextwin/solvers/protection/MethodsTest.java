package io.flextwin.solvers.protection;

import static io.flextwin.solvers.protection.Cases.DPP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Designer;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Protection.Scheme;
import io.flextwin.core.protection.check.DesignCheck;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.protection.DesignModel.Scope;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsTest {
    private static final String THREE_WAYS = "AB AC CB AD DE EB";
    private static final NetworkSpec TRIANGLE = Cases.spec("AB BC CA", 20);
    private static final Demand A_TO_B = new Demand("A", "B", 100, DPP);

    @ParameterizedTest
    @CsvSource({
        "DPP, 0, 200",
        "DPP_S, 0.5, 150",
        "PDPP, 0, 150",
        "PDPP_S, 0.2, 120",
        "PDPP_S, 0.9, 100",
        "DPP_S, 1, 100"
    })
    void aHundredGigabitsReserveNoMoreThanTheirSchemeNeeds(Scheme scheme, double beta, double reserved) {
        DesignProblem problem =
                Cases.problem(Cases.spec(THREE_WAYS, 20), new Demand("A", "B", 100, new Protection(scheme, beta)));

        for (String method : List.of("milp", "two-step")) {
            Design design =
                    Cases.solve(method, problem, Map.of("warm-start", "false")).design();

            assertThat(Cases.reserved(design)).isCloseTo(reserved, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "100.00001, 2", "99.99999, 1", "0.0000001, 1"})
    void roundingNeitherOverfillsASlotNorWastesOne(double gbps, int slots) {
        DesignProblem problem = Cases.problem(TRIANGLE, new Demand("A", "B", gbps, new Protection(Scheme.PDPP, 0)));

        assertThat(Cases.solve("milp", problem, Map.of("warm-start", "false"))
                        .design()
                        .slotsUsed())
                .isEqualTo(slots);
    }

    @Test
    void threeThirdsAreGroomedIntoOneSlot() {
        Demand third = new Demand("A", "B", 100.0 / 3, DPP);

        assertThat(Cases.solve("milp", Cases.problem(TRIANGLE, third, third, third))
                        .design()
                        .slotsUsed())
                .isOne();
    }

    @Test
    void twoParallelLinksProtectEachOther() {
        Design design = Cases.solve("milp", Cases.problem(Cases.spec("AB AB", 4), A_TO_B))
                .design();

        assertThat(design.lightpaths())
                .extracting(lightpath -> lightpath.placement().route().fibre(0))
                .containsExactlyInAnyOrder(0, 2);
    }

    @Test
    void aGuardBandKeepsClearOfReservedSlots() {
        NetworkSpec spec = TRIANGLE.withReserved(List.of(new Reservation(0, 1, 2)));

        assertThat(Cases.solve("milp", Cases.problem(spec, A_TO_B)).design().slotsUsed())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"milp", "two-step"})
    void noDemandsNeedNoSlots(String method) {
        assertThat(Cases.solve(method, new DesignProblem(TRIANGLE, List.of(), 1))
                        .figures())
                .containsEntry("objective", 0.0)
                .containsEntry("optimal", 1.0);
    }

    @ParameterizedTest
    @CsvSource({"DPP_S, 2", "PDPP_S, 2", "DPP_S, 9", "PDPP_S, 9"})
    void theDesignOfFastIsASolutionOfTheModel(Scheme scheme, int degree) {
        DesignProblem problem = Cases.allPairs(Cases.spec(THREE_WAYS, 40), 100, new Protection(scheme, 0.2), degree);
        Design start = Designer.PROVIDERS
                .get("fast")
                .create(new Parameters(Map.of()))
                .design(problem)
                .design();
        DesignModel model = new DesignModel(new Instance(problem, 60), Scope.WHOLE, 1, start.slotsUsed());

        model.hint(start);
        Answer answer = Deadline.in(60)
                .run()
                .solve(model.cp(), parameters -> parameters.setFixVariablesToTheirHintedValue(true));

        assertThat(answer.found()).isTrue();
        assertThat(DesignCheck.faultsOf(problem, model.read(answer))).isEmpty();
        assertThat(Cases.reserved(model.read(answer))).isCloseTo(Cases.reserved(start), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"milp", "two-step"})
    void aPairBehindABridgeIsNamed(String method) {
        DesignProblem problem = Cases.problem(Cases.spec("AB BC CA CD", 20), A_TO_B, new Demand("A", "D", 100, DPP));

        assertRefused(method, problem, "from A to D cannot be protected");
    }

    @Test
    void aPairBeyondEveryReachIsNamed() {
        NetworkSpec spec = TRIANGLE.withTransmission(new Transmission(List.of(new Modulation("short", 2, 499)), 0));

        assertRefused("milp", Cases.problem(spec, A_TO_B), "from A to B has no route");
    }

    @Test
    void oneTransponderCannotProtect() {
        assertRefused("milp", new DesignProblem(TRIANGLE, List.of(A_TO_B), 1), "needs a virtual degree of 2");
    }

    @Test
    void aMalformedDemandIsNamed() {
        assertRefused("milp", Cases.problem(TRIANGLE, new Demand("A", "Z", 1, DPP)), "unknown node 'Z'");
        assertRefused("milp", Cases.problem(TRIANGLE, new Demand("A", "A", 1, DPP)), "ends where it starts");
        assertRefused("milp", Cases.problem(TRIANGLE, new Demand("A", "B", Double.NaN, DPP)), "NaN Gb/s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"milp", "two-step"})
    void aBandThatIsTooNarrowIsProvedSo(String method) {
        assertRefused(
                method,
                Cases.problem(Cases.spec("AB BC CA", 2), A_TO_B, A_TO_B),
                "proved that no design fits in 2 slots");
    }

    @Test
    void runningOutOfTimeIsNotCalledInfeasible() {
        Attempt attempt = new Attempt(Cases.problem(TRIANGLE, A_TO_B), new Attempt.Settings(0, 60, false));

        attempt.offer(attempt.search(Scope.WHOLE, 1).design());

        assertThatThrownBy(attempt::result)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("time limit");
    }

    @Test
    void aModelThatWouldBeTooLargeIsRefused() {
        NetworkSpec ring = Cases.spec("AB BC CD DE EF FG GH HI IJ JK KL LM MN NO OP PQ QR RS ST TA AK AF AP", 358);

        assertRefused("two-step", Cases.allPairs(ring, 100, DPP, 4), "too large");
    }

    private static void assertRefused(String method, DesignProblem problem, String message) {
        assertThatThrownBy(() -> Cases.solve(method, problem))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
