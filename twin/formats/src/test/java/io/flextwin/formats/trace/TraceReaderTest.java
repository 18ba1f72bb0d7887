package io.flextwin.formats.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import io.flextwin.formats.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash in a sample stands for a line end. */
class TraceReaderTest {
    private static final String HEADER = "time,holding,source,destination,slots/";
    private static final String RATES = "time,holding,source,destination,slots,gbps,scheme,beta/";
    private static final String EVENTS = "time,type,id,holding,source,destination,slots,route,first slot,fibres/";
    private static final Topology TOPOLOGY =
            new Topology("net", List.of("1", "2", "Oslo", "ab", "AB"), List.of(new Link("1", "2", 5)));
    private static final Scene SCENE = Scene.of(NetworkSpec.of(TOPOLOGY, 16));

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "1.605,20,1,2,7/2.5,0,Oslo,1,3/",
                HEADER + " 1.605 , \"20\" ,01,2.0,7.0//,,,,/25e-1,0,OSLO,1,3,,",
                "SLOTS, Source ,note,Destination,Holding,Time/7,1,\"a,/b\",2,20,1.605/3,Oslo,,1,0,2.5",
                "time;holding;source;destination;slots/1,605;20;1;2;7,0/2,5;0;Oslo;1;3",
                "time;holding;source;destination;slots/1.605;20;1;2;7/2.5;0;Oslo;1;3",
                "time\tholding\tx\tsource\tdestination\tslots/1,605\t20\t\t1\t2\t7/2,5\t0\t\tOslo\t1\t3",
                "Monday's \"trace, time/,,/" + HEADER + "1.605,20,1,2,7/2.5,0,Oslo,1,3",
                "Arrival Time,Holding_Time,src,dst,slots,type/1.605,PT20S,1,2,7,gold/2.5,0,Oslo,1,3,",
                "timestamp,time,holding,source,destination,slots/x,1.605,20,1,2,7/y,2.5,0,Oslo,1,3",
                "# exported/{\"time\":1.605,\"holding\":20,\"source\":1,\"destination\":\"2\",\"slots\":7,\"x\":{\"y\":[]}}//"
                        + "{\"Time\":\"1970-01-01T00:00:02.5Z\",\"holding\":0,\"from\":\"Oslo\",\"to\":1,\"slots\":3}",
                "time,event,id,source,destination,slots/1.605,setup,1,1,2,7/2.5,SET-UP,2,Oslo,1,3/2.5,teardown,2/21.605,Teardown,1,1,2,7",
                "sep=:/time:holding:source:destination:slots/1.605:20:1:2:7/2.5:0:Oslo:1:3",
                "# time,holding,source,destination,slots,gbps,id/1.605,20,1,2,7,,/2.5,0,Oslo,1,3"
            })
    void everyWayToWriteATraceGivesTheSameRequests(String text) throws IOException {
        assertThat(read(text))
                .containsExactly(
                        new Request("1", 1_605_000, 20_000_000, "1", "2", 7),
                        new Request("2", 2_500_000, 0, "Oslo", "1", 3));
    }

    @Test
    void timesAreExactToTheMicrosecondUpToTheLatest() throws IOException {
        assertThat(read(HEADER + "0.0000004,0,1,2,1/0.0000005,0,1,2,1"))
                .extracting(Request::time)
                .containsExactly(0L, 1L);
        assertThat(read(HEADER + "9007199254.740991,0,1,2,1"))
                .extracting(Request::time)
                .containsExactly(Micros.MAX_TIME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200.5", "1.200,500", "1 200,5", "1'200.5"})
    void thousandsSeparatorsThatCanBeNothingElseAreDropped(String holding) throws IOException {
        assertThat(read(HEADER + "0,\"" + holding + "\",1,2,1"))
                .extracting(Request::holding)
                .containsExactly(1_200_500_000L);
    }

    @Test
    void aMarkThatGroupsThousandsElsewhereInTheFileDoesSoThroughout() throws IOException {
        assertThat(read("time;holding;source;destination;slots/0;1.500;1;2;1/0;1.192,7;1;2;1"))
                .extracting(Request::holding)
                .containsExactly(1_500_000_000L, 1_192_700_000L);
    }

    @Test
    void anIdIsFreeAgainAtTheMomentItsRequestEnds() throws IOException {
        assertThat(read("id," + HEADER + "x,0,5,1,2,1/x,5,0,1,2,1/x,5,1,1,2,1"))
                .extracting(Request::id)
                .containsExactly("x", "x", "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,1,1,9,1              | 2: unknown node '9'
            1,1,1,Ab,1             | 2: node 'Ab' could be ab or AB
            1,1,1,1.0,1            | 2: source and destination are both '1'
            1,1,1,2,0              | 2: slots '0' is not a whole number from 1 to 8192
            1,1,1,2,8193           | 2: slots '8193' is not
            1,1,1,2,4294967297     | 2: slots '4294967297' is not
            1,1,1,2,1.5            | 2: slots '1.5' is not
            -1,1,1,2,1             | 2: time '-1' is negative
            1,-1e-9,1,2,1          | 2: holding '-1e-9' is negative
            2,1,1,2,1//1.5,1,1,2,1 | 4: time goes back from 2 s to 1.5 s
            9e9,9e9,1,2,1          | 2: time + holding is past the latest time
            1e300,1,1,2,1          | 2: time '1e300' is past the latest time
            1e999999999,1,1,2,1    | 2: time '1e999999999' is out of range
            1,1e-999999999,1,2,1   | 2: holding '1e-999999999' is out of range
            1,1,1,2,1/2e9,1,1,2,1  | 3: time jumps by more than a year
            01.02.2024,1,1,2,1     | 2: time '01.02.2024' does not say which is the day
            1,0:20:00,1,2,1        | 2: holding '0:20:00' is not a number of seconds
            NaN,1,1,2,1            | 2: time 'NaN' is not a number
            1,"1,200",1,2,1        | 2: holding '1,200' is ambiguous
            1,"1,20.5",1,2,1       | 2: holding '1,20.5' is not a number
            1,1,1,2                | 2: there is no value for 'slots'
            1,5,1,1,2,1            | 2: the row has more cells than the header
            1,1,1,2,1/"2,1,1,2,1/3 | 3: a quote is not closed
            ,,,,                   | 1: the trace has no request
            """)
    void aWrongRowIsRefusedWithLineAndCause(String rows, String message) {
        assertRefused(HEADER + rows, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                             | 1: found no header
            1,1,1,2,1                                                      | 1: found no header
            Title/time,source,destination,slots/1,1,2,1                    | 2: the header lacks 'holding'
            time,holding,source,destination/1,1,1,2                        | 1: the header lacks 'slots'
            time,holding,source,destination,slots,Time                     | 1: two columns are named 'time'
            time;holding;source;destination;slots/0,5;1.200;1;2;1          | 2: holding '1.200' is ambiguous
            id,time,holding,source,destination,slots/x,0,5,1,2,1/x,4,1,1,2,1 | 3: id 'x' is still in use
            note,time,holding,source,destination,slots/"a/b",0,5,1,2,1/c,0 | 4: there is no value for 'holding'
            """)
    void aWrongFileIsRefusedWithLineAndCause(String text, String message) {
        assertRefused(text, message);
    }

    @Test
    void aRowGivesAWidthOrARateWhichMayBeProtected() throws IOException {
        assertThat(read(RATES + "0,1,1,2,4/0,1,1,2,,37.5,none,0/0,1,1,2,,100,PDPP+S,0.2/0,1,1,2,,100,dpp"))
                .extracting(Request::slots, Request::gbps, Request::protection)
                .containsExactly(
                        tuple(4, 0.0, null),
                        tuple(0, 37.5, null),
                        tuple(0, 100.0, new Protection(Protection.Scheme.PDPP_S, 0.2)),
                        tuple(0, 100.0, new Protection(Protection.Scheme.DPP, 0)));
    }

    @Test
    void aTraceOfRatesNeedsNoColumnOfSlots() throws IOException {
        assertThat(read("time;holding;source;destination;gbps/0;1;1;2;12,5"))
                .containsExactly(new Request("1", 0, Micros.SECOND, "1", "2", 0, 12.5, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4,100          | there are both 'slots' and 'gbps'
            ,              | there is no value for 'slots' or 'gbps'
            ,0             | gbps '0' is not from 0.001
            ,1e7           | gbps '1e7' is not from 0.001 to 1000000
            4,,dpp         | from 1 to Oslo: protection needs a rate
            ,100,dpp-s,1.5 | from 1 to Oslo: beta is from 0 to 1, not 1.5
            ,100,dpp-s,x   | from 1 to Oslo: beta 'x' is not a number
            ,100,dpp,0.5   | from 1 to Oslo: dpp does not squeeze
            ,100,,0.5      | from 1 to Oslo: beta '0.5' needs a scheme
            ,100,ring      | from 1 to Oslo: unknown scheme 'ring'
            """)
    void aWrongRateOrProtectionIsRefusedWithLineAndCause(String cells, String message) {
        assertRefused(RATES + "0,1,1,Oslo," + cells, "2: " + message);
    }

    @Test
    void requestsAndEventsMixAndWhatIsNeverTornDownStaysUp() throws IOException {
        assertThat(inputs(EVENTS
                        + "0,setup,a,,1,2,1/1,,b,5,1,2,1/2,link-down,,,2,1/3,teardown,b/4,setup,b,,,,2,1>2,3/9,tick"))
                .containsExactly(
                        new Input.SetUp(0, "a", "1", "2", 1),
                        new Input.SetUp(1_000_000, "b", "1", "2", 1),
                        new Input.LinkDown(2_000_000, 0),
                        new Input.Teardown(3_000_000, "b"),
                        new Input.ReportSetUp(4_000_000, "b", List.of("1", "2"), List.of(), 3, 2),
                        new Input.Tick(9_000_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,teardown,a                            | 2: no set-up with the id 'a' is open
            0,setup,a,,1,2,1/1,setup,a,,1,2,1       | 3: id 'a' is still in use
            0,setup,a,1,1,2,1/1,teardown,a          | 3: no set-up with the id 'a' is open
            0,setup,,,1,2,1                         | 2: there is no value for 'id'
            ,setup,a,,1,2,1                         | 2: there is no value for 'time'
            0,teardwn,a                             | 2: unknown type 'teardwn'
            0,setup,a,,,,2,1>2,15                   | 2: 2 slots from slot 15 do not lie in a band of 16
            0,setup,a,,,,2,1>2,0,1                  | 2: no fibre 1 leads from '1' to '2'
            """)
    void aWrongEventIsRefusedWithLineAndCause(String rows, String message) {
        assertRefused(EVENTS + rows, message);
    }

    @Test
    void aLimitOnSetUpsKeepsTheirTeardownsAlone() throws IOException {
        Path log = write(EVENTS + "0,setup,a,,1,2,1/1,setup,b,,1,2,1/2,teardown,b/3,teardown,a/wrong");
        try (TraceReader trace = TraceReader.open(TextFile.open(log), SCENE, 1)) {
            assertThat(trace)
                    .toIterable()
                    .containsExactly(new Input.SetUp(0, "a", "1", "2", 1), new Input.Teardown(3_000_000, "a"));
        }
    }

    @Test
    void timesWithoutAZoneAreInUtcWithOneWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        Path log = write(EVENTS + "2024-02-01 13:30,tick/2024-02-01 13:31,tick");
        try (TraceReader trace = TraceReader.open(log, new Scene(SCENE.spec(), Set.of(), false, "", warnings::add))) {
            assertThat(trace)
                    .toIterable()
                    .extracting(Input::time)
                    .containsExactly(1_706_794_200_000_000L, 1_706_794_260_000_000L);
        }
        assertThat(warnings).singleElement().asString().contains(":2: time '2024-02-01 13:30' has no zone");
    }

    @Test
    void jsonHasLimits() {
        assertRefused("//{\"x\":" + "[".repeat(100_000), "3: JSON is nested at most 32 deep");
        assertRefused("{\"id\":\"" + "x".repeat(2_000_000), "1: JSON is nested at most 32 deep, with texts of at most");
    }

    @Test
    void theOpenSetUpsHaveALimit() {
        OpenIds open = new OpenIds();
        IntStream.range(0, OpenIds.MOST_OPEN).forEach(id -> open.open(Integer.toString(id), OpenIds.NO_END));
        assertThatThrownBy(() -> open.open("more", 1)).hasMessageContaining("at most 1000000 set-ups are open");
    }

    @Test
    void anOpenQuoteDoesNotSwallowALongFile() {
        assertRefused(HEADER + "\"" + "1,1,1,2,1/".repeat(200_000), "2: a quote is not closed within");
    }

    @Test
    void requestsComeBeforeTheRestOfTheFileIsRead() throws IOException {
        try (TraceReader trace = TraceReader.open(write(HEADER + "1,1,1,2,1/".repeat(500) + "\0"), SCENE)) {
            assertThat(trace.next()).isEqualTo(new Input.SetUp(Micros.SECOND, "1", "1", "2", 1));
            assertThatThrownBy(() -> trace.forEachRemaining(input -> {})).hasMessageContaining(":502: holds binary");
        }
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(directory.resolve("trace.csv") + ":" + message);
    }

    private List<Input> inputs(String text) throws IOException {
        List<Input> inputs = new ArrayList<>();
        try (TraceReader trace = TraceReader.open(write(text), SCENE)) {
            trace.forEachRemaining(inputs::add);
        }
        return inputs;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,cut,,5,1,2 | :2: a link-down has no holding time
            1,setup,a,10,1,2,4/2,link-dwon,x,10,1,2,4 | :3: unknown type 'link-dwon'
            """)
    void anEventWithAHoldingTimeIsNotMisread(String rows, String message) {
        assertThatThrownBy(() -> inputs(EVENTS + rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    /** Joins each set-up with its teardown. */
    private List<Request> read(String text) throws IOException {
        List<Input> inputs = inputs(text);
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i) instanceof Input.SetUp in) {
                long end = inputs.subList(i, inputs.size()).stream()
                        .filter(later -> later instanceof Input.Teardown teardown
                                && teardown.id().equals(in.id()))
                        .findFirst()
                        .orElseThrow()
                        .time();
                requests.add(new Request(
                        in.id(),
                        in.time(),
                        end - in.time(),
                        in.source(),
                        in.destination(),
                        in.slots(),
                        in.gbps(),
                        in.protection()));
            }
        }
        return requests;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(directory.resolve("trace.csv"), text.replace('/', '\n'));
    }

    private record Request(
            String id,
            long time,
            long holding,
            String source,
            String destination,
            int slots,
            double gbps,
            @Nullable Protection protection) {
        Request(String id, long time, long holding, String source, String destination, int slots) {
            this(id, time, holding, source, destination, slots, 0, null);
        }
    }
}
