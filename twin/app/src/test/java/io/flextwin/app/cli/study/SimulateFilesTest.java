package io.flextwin.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Event logs and starting states. In a sample, an apostrophe stands for a quote and a slash for a line end. */
class SimulateFilesTest {
    private static final String NETWORK = "--topology nsfnet --slots 4 --k 1 --defrag none ";
    private static final String STATE = "id,route,firstSlot,slots/";
    private static final String LOG = "time,type,id,source,destination,slots/"
            + "2024-02-01T13:30:00Z,setup,a,1,2,2/2024-02-01T13:31:00Z,teardown,old/2024-02-01T13:35:00Z,setup,b,1,2,2";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                STATE + "old,1>2>4,0,3",
                "Slots;First slot;Route;ID/3;0;1 - 2 - 4;old",
                STATE + "old,'[1, 2, 4]',0,3",
                "[{'id':'old','route':[1,2,4],'first_slot':0,'slots':3}]",
                "{'id':'old','route':['1','2','4'],'firstSlot':0,'slots':3}/",
                "{'connections':[{'id':'old','route':['1','2','4'],'firstSlot':0,'slots':3}],'downLinks':[9]}"
            })
    void aStateTakesItsSlotsUntilTheLogTearsItDownAndIsNotCounted(String state) throws IOException {
        JsonNode run = Invocation.simulate(NETWORK + "--state " + write("s", state) + " --trace " + write("t", LOG));

        assertThat(run.get("requests").asInt()).isEqualTo(2);
        assertThat(run.get("blocked").asInt()).isEqualTo(1);
        assertThat(run.get("requestedSlots").asInt()).isEqualTo(4);
        assertThat(run.get("cuts").asInt()).isZero();
    }

    @Test
    void aSnapshotBringsItsNetworkAndPoissonIdsAvoidItsOwn() throws IOException {
        Path snapshot = write(
                "s",
                "{'spec':{'nodes':['x','y'],'links':[{'a':'x','b':'y','km':5}],'slots':2,'duplex':true},'note':'"
                        + "n".repeat(1_100_000)
                        + "','connections':[{'id':'1','route':['x','y'],'firstSlot':0,'slots':2}]}");

        assertThat(Invocation.simulate("--load 1 --widths 1 --requests 20 --state " + snapshot)
                        .get("blocked")
                        .asInt())
                .isEqualTo(20);
    }

    @Test
    void everyFaultOfAStateIsNamedWithItsLines() throws IOException {
        Path state = write("s.csv", STATE + "a,1>2>4,0,3/b,2>4,2,1/a,4>2,0,1/c,4>5,3,2");

        Invocation run = Invocation.of("simulate " + NETWORK + "--load 1 --requests 1 --state " + state);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains(
                        "s.csv:3: connection 'b'",
                        "over connection 'a' of line 2",
                        "s.csv:4: connection 'a': line 2 has the same id",
                        "s.csv:5: connection 'c': 2 slots from slot 3 do not lie in a band of 4");
    }

    @Test
    void aMistakeInTheLastRowPrintsNoResult() throws IOException {
        Path trace =
                write("t.csv", "time,holding,source,destination,slots/" + "1,1,1,2,1/".repeat(5_000) + "2,1,1,99,1");

        Invocation run = Invocation.of("simulate " + NETWORK + "--trace " + trace);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("t.csv:5002: unknown node '99'");
    }

    @Test
    void aHoldingTimeOfDecadesStandsForForever() throws IOException {
        Path trace = write("t.csv", "time,holding,source,destination,slots/1,1e9,1,2,4/2,1e9,1,2,4");

        assertThat(Invocation.simulate(NETWORK + "--trace " + trace)
                        .get("blocked")
                        .asInt())
                .isEqualTo(1);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"').replace('/', '\n'));
    }
}
