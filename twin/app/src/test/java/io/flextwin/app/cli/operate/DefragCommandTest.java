package io.flextwin.app.cli.operate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import io.flextwin.core.defrag.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DefragCommandTest {
    @TempDir
    Path folder;

    private String snapshot;

    @BeforeEach
    void scatterTwoConnections() throws IOException {
        snapshot = write(2, 5);
    }

    static List<String> planners() {
        return Planner.PROVIDERS.names().stream()
                .filter(name -> !name.equals("make-room"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("planners")
    void everyPlannerPacksTheSpectrum(String planner) {
        JsonNode result = Invocation.of("defrag " + snapshot + " --json --planner " + planner)
                .json();

        assertThat(result.at("/plan/planner").asText()).isEqualTo(planner);
        assertThat(result.at("/before/highSlotMarkSum").asInt()).isEqualTo(7);
        assertThat(result.at("/after/highSlotMarkSum").asInt()).isLessThan(7);
        assertThat(result.at("/after/litSlots").asInt()).isEqualTo(4);
        assertThat(result.get("latencySeconds").asDouble()).isGreaterThan(0.03);
    }

    @Test
    void roomIsMadeForARequestAndTheStepsArePrinted() {
        Invocation run = Invocation.of("defrag " + snapshot + " --room-for a b 3");

        assertThat(run.out())
                .contains(
                        "make-room: 1 move in 1 step, 0 disrupted, latency 0.030 s",
                        "step 1",
                        "  move    ",
                        "the request is served on slots");
    }

    @Test
    void aSnapshotThatOverlapsIsRefusedByName() throws IOException {
        Invocation run = Invocation.of("defrag " + write(2, 3));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("snapshot.json:", ": connection 'y'", "over connection 'x' of line");
    }

    private String write(int x, int y) throws IOException {
        return Files.writeString(folder.resolve("snapshot.json"), """
                {"spec": {"nodes": ["a", "b"], "links": [{"a": "a", "b": "b", "km": 5}], "slots": 8},
                 "connections": [{"id": "x", "route": ["a", "b"], "firstSlot": %d, "slots": 2},
                                 {"id": "y", "route": ["a", "b"], "firstSlot": %d, "slots": 2}]}
                """.formatted(x, y))
                .toString();
    }

    @Test
    void anExactPlannerServesTheRequestThatItMakesRoomFor() {
        assertThat(Invocation.of("defrag " + snapshot + " --room-for a b 200G --planner mi-mwd")
                        .out())
                .contains("the request is served on slots 4-7");
    }
}
