package io.flextwin.producers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class TrafficTest {
    @Test
    void atEqualTimesTeardownsGoFirstInSetUpOrderButNeverBeforeTheirOwnSetUp() {
        List<Request> requests =
                List.of(request("z", 0, 5), request("y", 1, 4), request("x", 5, 0), request("w", 5, 2));

        assertThat(Traffic.inputs(requests.iterator()))
                .toIterable()
                .containsExactly(
                        setUp("z", 0),
                        setUp("y", 1),
                        new Input.Teardown(5, "z"),
                        new Input.Teardown(5, "y"),
                        setUp("x", 5),
                        new Input.Teardown(5, "x"),
                        setUp("w", 5),
                        new Input.Teardown(7, "w"));
    }

    @Property(seed = "4", tries = 200)
    void everyRequestIsSetUpAndThenTornDownInTimeOrder(
            @ForAll @Size(max = 30) List<@IntRange(max = 9) Integer> holdings) {
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < holdings.size(); i++) {
            requests.add(request("r" + i, i / 3, holdings.get(i)));
        }
        List<Input> inputs = new ArrayList<>();
        Traffic.inputs(requests.iterator()).forEachRemaining(inputs::add);

        assertThat(inputs).hasSize(2 * requests.size()).extracting(Input::time).isSorted();
        for (Request request : requests) {
            assertThat(inputs)
                    .containsSubsequence(
                            setUp(request.id(), request.time()), new Input.Teardown(request.end(), request.id()));
        }
    }

    @Test
    void endlessRequestsAreTakenOneAtATime() {
        Iterator<Request> requests = endless();

        assertThat(Traffic.inputs(requests).next()).isEqualTo(setUp("0", 0));
        assertThat(requests.next().id()).isEqualTo("1");
    }

    @Test
    void takingTheFirstRequestsLeavesTheRest() {
        Iterator<Request> requests = endless();

        assertThat(Traffic.first(requests, 2))
                .toIterable()
                .extracting(Request::id)
                .containsExactly("0", "1");
        assertThat(requests.next().id()).isEqualTo("2");
    }

    @Test
    void aRequestAtTheTimeIsNotBeforeIt() {
        assertThat(Traffic.before(endless(), 2))
                .toIterable()
                .extracting(Request::time)
                .containsExactly(0L, 1L);
    }

    @Test
    void shiftingChangesOnlyTimeAndId() {
        assertThat(Traffic.later(Traffic.inputs(Traffic.prefixed(endless(), "b-")), 100)
                        .next())
                .isEqualTo(setUp("b-0", 100));
    }

    @Test
    void shiftingOutOfTheRangeOfTimeIsAnError() {
        Iterator<Input> late = Traffic.later(Traffic.inputs(endless()), Micros.MAX_TIME);
        assertThat(late.next().time()).isEqualTo(Micros.MAX_TIME);
        assertThatThrownBy(late::next).isInstanceOf(BadInputException.class);
    }

    private static Iterator<Request> endless() {
        return Stream.iterate(0, i -> i + 1)
                .map(i -> request(i.toString(), i, 10))
                .iterator();
    }

    private static Request request(String id, long time, long holding) {
        return new Request(id, time, holding, "a", "b", 4);
    }

    private static Input setUp(String id, long time) {
        return new Input.SetUp(time, id, "a", "b", 4);
    }
}
