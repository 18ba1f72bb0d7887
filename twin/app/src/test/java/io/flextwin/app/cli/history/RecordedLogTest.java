package io.flextwin.app.cli.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code simulate --record}, and what {@code replay} and {@code inspect} make of the log. */
class RecordedLogTest {
    /** Two gaps of two slots that request c cannot use until b has moved, and no room at all for d. */
    private static final String TRACE = """
            time,holding,source,destination,slots,id
            1,5,1,2,2,a
            2,100,1,2,2,b
            10,100,1,2,4,c
            20,100,1,2,1,d
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run.avro", "run.jsonl", "run.jsonl.gz"})
    void aLogReplaysToTheSameFactsAndTheSameReport(String name) {
        Path log = folder.resolve(name);
        ObjectNode simulated = (ObjectNode) Invocation.simulate(
                "--topology nsfnet --slots 60 --load 60 --requests 600 --gbps 25-100 --protect pdpp-s --protected-share 0.2 --cuts-per-day 20 --repair 600 --record "
                        + log);

        Invocation replay = Invocation.of("replay --json " + log);

        assertThat(simulated.get("cuts").asInt()).isPositive();
        assertThat(replay.err()).contains("facts are identical to the log's");
        assertThat(((ObjectNode) replay.json()).<JsonNode>without("requestsPerSecond"))
                .isEqualTo(simulated.without("requestsPerSecond"));
    }

    @Test
    void inspectGivesTheStateAtAnyMoment() throws IOException {
        Path log = small();

        assertThat(Invocation.of("inspect --json --at 5.9 " + log)
                        .json()
                        .get("connections")
                        .findValuesAsText("id"))
                .containsExactly("a", "b");
        assertThat(Invocation.of("inspect --json --at 6 " + log)
                        .json()
                        .get("connections")
                        .findValuesAsText("id"))
                .containsExactly("b");
        assertThat(Invocation.of("inspect --at 1970-01-01T00:00:15Z " + log).out())
                .contains("2 connections", "|######|    6 lit  1 > 2");
        assertThat(Invocation.of("inspect --json " + log).json().get("connections"))
                .isEmpty();
    }

    @Test
    void inspectSaysWhyAConnectionWasMovedOrBlocked() throws IOException {
        Path log = small();

        assertThat(Invocation.of("inspect --connection b " + log).out())
                .containsSubsequence(
                        "established on slots 2-3",
                        "starts to move it to",
                        "because a request would be blocked",
                        "now on",
                        "torn down");
        assertThat(Invocation.of("inspect --connection c " + log).out())
                .containsSubsequence("waits while plan 1", "established");
        assertThat(Invocation.of("inspect --connection d " + log).out())
                .contains("blocked (no-capacity)", "1 > 2 has 0 free");
        assertThat(Invocation.of("inspect --connection e " + log).err()).contains("no fact", "'e'");
    }

    @Test
    void aFactThatWasAlteredIsNamed() throws IOException {
        Path log = edited(text -> text.replace("\"firstSlot\":2", "\"firstSlot\":3"));

        Invocation replay = Invocation.of("replay " + log);

        assertThat(replay.exitCode()).isEqualTo(1);
        assertThat(replay.err())
                .contains("fact 4, Established: event.placement.firstSlot is 3 in the log, but 2 in the rerun");
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                damaged(text -> text.substring(0, text.indexOf("{\"end\"")), "is cut short"),
                damaged(text -> text.substring(0, text.length() - 8), "no entry of a recorded log"),
                damaged(
                        text -> text.replaceFirst("\\{\"fact\":\\{\"sequence\":3,.*\n", ""),
                        "fact 4 stands where fact 3 should"),
                damaged(text -> text.replaceFirst("\\{\"input\".*Teardown.*\n", ""), "but its end says"),
                damaged(
                        text -> text.replace("\"format\":1", "\"format\":2,\"new\":1"),
                        "has format 2, and this flextwin reads up to format 1"),
                damaged(text -> text.replaceFirst("ksp-ff", "best"), "small.jsonl: unknown"),
                damaged(text -> text + text, "goes on after its 'end' entry"),
                damaged(text -> TRACE, "small.jsonl:1: this is no entry of a recorded log"),
                damaged(text -> "", "begins with its 'start' entry"));
    }

    private static Arguments damaged(UnaryOperator<String> edit, String message) {
        return Arguments.of(edit, message);
    }

    @ParameterizedTest
    @MethodSource("damage")
    void aDamagedLogIsRefusedAndGivesNoReport(UnaryOperator<String> edit, String message) throws IOException {
        Invocation replay = Invocation.of("replay " + edited(edit));

        assertThat(replay.exitCode()).isEqualTo(2);
        assertThat(replay.err()).contains(message);
        assertThat(replay.out()).isEmpty();
    }

    @Test
    void factsThatCannotFollowEachOtherAreBadInputThatNamesTheFile() throws IOException {
        Invocation inspect =
                Invocation.of("inspect " + edited(text -> text.replace("\"firstSlot\":2", "\"firstSlot\":0")));

        assertThat(inspect.exitCode()).isEqualTo(2);
        assertThat(inspect.err()).contains("small.jsonl: fact 4 cannot follow");
    }

    @Test
    void compareNamesALogWhoseNetworkMakesNoSense() throws IOException {
        Invocation compare = Invocation.of("compare " + edited(text -> text.replaceAll("\"k\":\\d+", "\"k\":0")));

        assertThat(compare.exitCode()).isEqualTo(2);
        assertThat(compare.err()).contains("small.jsonl");
    }

    @Test
    void anAvroLogThatIsCutShortIsRefused() throws IOException {
        Path log = folder.resolve("run.avro");
        Invocation.simulate("--topology nsfnet --load 100 --requests 3000 --record " + log);
        byte[] whole = Files.readAllBytes(log);
        Files.write(log, Arrays.copyOf(whole, whole.length - 200));

        assertThat(Invocation.of("replay " + log).err()).contains("run.avro: entry", "cut short");
    }

    @Test
    void noLogIsWrittenOverOrLeftHalfWritten() throws IOException {
        Path log = small();
        Path wrong = Files.writeString(folder.resolve("wrong.csv"), TRACE + "30,1,1,99,1,e\n");

        assertThat(Invocation.of("simulate --topology nsfnet --load 1 --requests 1 --record " + log)
                        .err())
                .contains("exists");
        assertThat(Invocation.of("simulate --topology nsfnet --trace " + wrong + " --record "
                                + folder.resolve("half.avro"))
                        .exitCode())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("half"));
    }

    private Path edited(UnaryOperator<String> edit) throws IOException {
        Path log = small();
        return Files.writeString(log, edit.apply(Files.readString(log)));
    }

    private Path small() throws IOException {
        Path log = folder.resolve("small.jsonl");
        Invocation.simulate(
                "--slots 6 --rsa ksp-ff --topology " + Files.writeString(folder.resolve("pair.txt"), "1 2 100\n")
                        + " --trace " + Files.writeString(folder.resolve("trace.csv"), TRACE) + " --record " + log);
        return log;
    }
}
