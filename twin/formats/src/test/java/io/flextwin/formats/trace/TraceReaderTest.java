package io.flextwin.formats.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash in a sample stands for a line end. */
class TraceReaderTest {
    private static final String HEADER = "time,holding,source,destination,slots/";
    private static final String RATES = "time,holding,source,destination,slots,gbps,scheme,beta/";
    private static final Topology TOPOLOGY =
            new Topology("net", List.of("1", "2", "Oslo", "ab", "AB"), List.of(new Link("1", "2", 5)));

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
        assertThat(read(HEADER + "0.0000004,0,1,2,1/0.0000005,0,1,2,1/9007199254.740991,0,1,2,1"))
                .extracting(Request::time)
                .containsExactly(0L, 1L, Micros.MAX_TIME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200.5", "1.200,500", "1 200,5", "1'200.5"})
    void thousandsSeparatorsThatCanBeNothingElseAreDropped(String holding) throws IOException {
        assertThat(read(HEADER + "0,\"" + holding + "\",1,2,1"))
                .extracting(Request::holding)
                .containsExactly(1_200_500_000L);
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
            2,1,1,2,1//1.5,1,1,2,1 | 4: time goes back from 2 to 1.5 s
            9e9,9e9,1,2,1          | 2: time + holding is past the latest time
            1e300,1,1,2,1          | 2: time '1e300' is past the latest time
            1e999999999,1,1,2,1    | 2: time '1e999999999' is out of range
            1,1e-999999999,1,2,1   | 2: holding '1e-999999999' is out of range
            NaN,1,1,2,1            | 2: time 'NaN' is not a number
            1,"1,200",1,2,1        | 2: holding '1,200' is ambiguous
            1,"1,20.5",1,2,1       | 2: holding '1,20.5' is not a number
            1,1,1,2                | 2: the row has no value for 'slots'
            1,5,1,1,2,1            | 2: the row has more cells than the header
            1,1,1,2,1/"2,1,1,2,1/3 | 3: a quote is not closed
            ,,,,                   | 1: no request follows the header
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
            note,time,holding,source,destination,slots/"a/b",0,5,1,2,1/c,0 | 4: the row has no value for 'holding'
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
            4,100          | the row has both 'slots' and 'gbps'
            ,              | the row has no value for 'slots' or 'gbps'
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
    void anOpenQuoteDoesNotSwallowALongFile() {
        assertRefused(HEADER + "\"" + "1,1,1,2,1/".repeat(200_000), "2: a quote is not closed within");
    }

    @Test
    void requestsComeBeforeTheRestOfTheFileIsRead() throws IOException {
        try (TraceReader trace = TraceReader.open(write(HEADER + "1,1,1,2,1/".repeat(500) + "\0"), TOPOLOGY)) {
            assertThat(trace.next().id()).isEqualTo("1");
            assertThatThrownBy(() -> trace.forEachRemaining(request -> {})).hasMessageContaining(":502: holds binary");
        }
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(directory.resolve("trace.csv") + ":" + message);
    }

    private List<Request> read(String text) throws IOException {
        List<Request> requests = new ArrayList<>();
        try (TraceReader trace = TraceReader.open(write(text), TOPOLOGY)) {
            trace.forEachRemaining(requests::add);
        }
        return requests;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(directory.resolve("trace.csv"), text.replace('/', '\n'));
    }
}
