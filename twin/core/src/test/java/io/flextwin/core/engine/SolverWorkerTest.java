package io.flextwin.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.sequential.HighestSlotFirst;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Limits;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.migration.Move;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.Placement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An exact planner in the worker, whose part the test plays. */
class SolverWorkerTest extends TwinFixture {
    private static final Policy IN_WORKER = Policy.of("ksp-ff", "periodic+thorough")
            .with("interval", "1")
            .with("ratio", "1")
            .with(SolverDrive.WORKER);

    /** The fixed-ratio planner, declared to be slow. */
    public static final class Thorough implements Planner.Provider {
        @Override
        public String name() {
            return "thorough";
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public Planner create(PluginContext context) {
            return new HighestSlotFirst.FixedRatio().create(context);
        }
    }

    @BeforeEach
    void askForAPlan() {
        define("a-b", 9, IN_WORKER.with(new Limits(Limits.NO_CAP, 0, true, Set.of("pinned"), false)));
        mirror("pinned", "ab", 1, 1);
        Stream.of(4, 6, 8).forEach(slot -> mirror("on " + slot, "ab", slot, 1));
        at(120);
    }

    @Test
    void theAnswerBecomesAPlanOnceHoweverOftenItComes() {
        Input answer = Solver.answer(requests.get(0));
        accept(answer);
        finishPlans();
        accept(answer);

        assertThat(all(Fact.ProposalReceived.class)).containsExactly(new Fact.ProposalReceived(now, 1, 3, 0));
        assertThat(Stream.of("pinned", "on 8", "on 6", "on 4").map(this::slotOf))
                .containsExactly("1", "0", "2", "3");
    }

    @Test
    void trafficGoesOnMeanwhileAndStaleMovesAreDropped() {
        setUp("took slot 0", "a", "b", 1);
        tearDown("on 4");

        accept(Solver.answer(requests.get(0)));
        finishPlans();

        assertThat(all(Fact.ProposalReceived.class)).containsExactly(new Fact.ProposalReceived(now, 1, 3, 2));
        assertThat(Stream.of("took slot 0", "on 8", "on 6").map(this::slotOf)).containsExactly("0", "8", "2");
    }

    @Test
    void aSilentWorkerIsAskedAgainOnlyAfterAnHour() {
        at(3_600);
        assertThat(requests).hasSize(1);

        at(3_720);

        assertThat(requests).extracting(PlanRequest::id).containsExactly(1L, 2L);
    }

    @Test
    void aWorkerThatLacksThePlannerSaysSo() {
        PlanRequest asked = requests.get(0);
        accept(Solver.answer(new PlanRequest(
                1,
                now,
                "",
                asked.spec(),
                asked.policy().withDefrag("periodic+absent"),
                asked.movable(),
                asked.fixed(),
                9,
                Set.of())));

        assertThat(((Fact.PlanRejected) last()).detail()).contains("unknown planner 'absent'");
    }

    @Test
    void anAnswerForAnEarlierStrategyIsIgnored() {
        accept(new Input.ChangePolicy(now, Policy.of("ksp-ff", "hitless")));
        accept(Solver.answer(requests.get(0)));

        assertThat(all(Fact.ProposalReceived.class)).isEmpty();
        assertThat(twin.state().lastPlan()).isZero();
    }

    @Test
    void aConnectionThatIsToMoveWithoutEndStays() {
        Connection first = requests.get(0).movable().get(0);
        Placement free = new Placement(first.placement().route(), 0, 1);
        List<List<Move>> toAndFro = IntStream.range(0, 20_000)
                .mapToObj(step -> List.of(
                        step % 2 == 0
                                ? new Move(first.id(), Move.Kind.MOVE, first.placement(), free)
                                : new Move(first.id(), Move.Kind.MOVE, free, first.placement())))
                .toList();

        accept(new Input.PlanProposed(now, 1, "", toAndFro, Map.of(), null));

        assertThat(last()).isEqualTo(new Fact.ProposalReceived(now, 1, 20_000, 20_000));
    }
}
