package io.flextwin.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String TRAFFIC = "--topology nsfnet --slots 60 --load 80 --requests 1500 --warmup 100 ";

    @TempDir
    Path folder;

    @Test
    void everyRunHasTheFiguresOfSimulate() {
        JsonNode policies =
                compare(TRAFFIC + "--seed 4 --seeds 2 --k 2 --policy none,fma --policy hitless,k=3,no-reroute");
        List<String> options = List.of("--defrag none --rsa fma --k 2", "--defrag hitless --k 3 --no-reroute");

        for (int policy = 0; policy < 2; policy++) {
            double sum = 0;
            for (int seed = 4; seed <= 5; seed++) {
                JsonNode alone = Invocation.simulate(TRAFFIC + options.get(policy) + " --seed " + seed);
                JsonNode run = policies.get(policy).get("runs").get(seed - 4);
                for (String field : List.of("requests", "blocked", "bbp", "moves", "utilization", "darkSeconds")) {
                    assertThat(run.get(field).asDouble())
                            .as(field)
                            .isEqualTo(alone.get(field).asDouble());
                }
                sum += alone.get("bbp").asDouble();
            }
            assertThat(policies.get(policy).get("bbp").asDouble()).isPositive().isCloseTo(sum / 2, within(1e-12));
        }
    }

    @Test
    void aLogStandsBesideWhatOtherPoliciesWouldHaveDone() {
        Path log = folder.resolve("run.avro");
        JsonNode recorded = Invocation.simulate(TRAFFIC + "--defrag df-at-ar --record " + log);
        JsonNode other = Invocation.simulate(TRAFFIC + "--defrag none --rsa mcp-ff");

        assertThat(recorded.get("bbp")).isNotEqualTo(other.get("bbp"));
        assertThat(compare(log + " --warmup 100 --policy df-at-ar --policy none,mcp-ff"))
                .extracting(policy -> policy.get("name").asText(), policy -> policy.get("bbp"))
                .containsExactly(
                        tuple("recorded", recorded.get("bbp")),
                        tuple("df-at-ar", recorded.get("bbp")),
                        tuple("none,mcp-ff", other.get("bbp")));
    }

    @Test
    void aLogOfRatesNeedsItsZonesNamed() {
        Path log = folder.resolve("rates.avro");
        Invocation.simulate("--topology nsfnet --load 9 --requests 9 --gbps 100 --record " + log);

        assertThat(Invocation.of("compare " + log + " --policy ksp-zba").err()).contains("name the zones' widths");
    }

    @Test
    void listsAreCrossed() {
        assertThat(compare("--topology nsfnet --load 9 --requests 9 --rsa ksp-ff,ksp-zba --defrag none,df-at-ar"))
                .extracting(
                        policy -> policy.get("rsa").asText(),
                        policy -> policy.get("defrag").asText())
                .containsExactly(
                        tuple("ksp-ff", "none"),
                        tuple("ksp-ff", "df-at-ar"),
                        tuple("ksp-zba", "none"),
                        tuple("ksp-zba", "df-at-ar"));
    }

    @Test
    void theCourseOverTimeHasEachSpansOwnFigures() throws IOException {
        // One of two fibres is full for 100 windows. That needs spans of two windows, and the drain does not count.
        Path network = Files.writeString(folder.resolve("pair.txt"), "a b 10");
        Path trace = Files.writeString(
                folder.resolve("t.csv"),
                "time,holding,source,destination,slots\n0,12000,a,b,4\n200,1,a,b,1\n300,1,a,b,2\n12100,1e7,a,b,2");

        JsonNode course = compare("--slots 4 --topology " + network + " --trace " + trace)
                .get(0)
                .get("overTime");

        assertThat(course).hasSize(51);
        assertThat(course.get(1).get("startSeconds").asDouble()).isEqualTo(240);
        assertThat(course.get(0).get("bbp").asDouble()).isEqualTo(0.2);
        assertThat(course.get(1).get("bbp").asDouble()).isEqualTo(1);
        assertThat(course.get(2).get("bbp").isNull()).isTrue();
        assertThat(course.get(49).get("utilization").asDouble()).isCloseTo(0.5, within(1e-9));
        assertThat(course.get(50).get("utilization").asDouble()).isCloseTo(0.25 * 20 / 120, within(1e-9));
    }

    @Test
    void namesStayTextInTheFilesAndTheReportLoadsNothing() throws IOException {
        Path csv = folder.resolve("r.csv");
        Path html = folder.resolve("r.html");

        Invocation run = Invocation.of("compare " + TRAFFIC
                + "--policy none,name==1+1 --policy hitless,name=<b>&</b> --csv " + csv + " --html " + html);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).containsPattern("policy +=1\\+1 +<b>&</b>").contains("--load 80 --requests 1500");
        assertThat(Files.readAllLines(csv))
                .hasSize(3)
                .element(1)
                .asString()
                .startsWith("nsfnet,'=1+1,ksp-ff,none,1,1500,");
        assertThat(Files.readString(html))
                .contains(
                        "&lt;b&gt;&amp;&lt;/b&gt;",
                        "BBP over time",
                        "Utilization over time",
                        "Blocking by width",
                        "Moves over time")
                .doesNotContain("<b>", "<script", "src=", "href=", "NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --policy hitles                  | policy 'hitles': unknown RSA or strategy 'hitles'
            --policy none --policy none      | another policy has the same name
            --policy none,k=x                | policy 'none,k=x': Invalid value
            --policy hitless,rato=1          | policy 'hitless,rato=1'
            --defrag hitless                 | give what to compare
            monday.avro                      | has its own network and traffic
            --seeds 0                        | --seeds is from 1
            --html nowhere/r.html            | a folder that exists
            --csv ./same --html same         | would overwrite
            --csv same --html same           | would overwrite
            """)
    void aMistakeIsRefusedBeforeAnythingRuns(String arguments, String message) {
        Invocation run = Invocation.of("compare " + TRAFFIC + arguments);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"--topology", "--topology nsfnet --modulation"})
    void anInputIsNotOverwritten(String option) throws IOException {
        Path file = Files.writeString(folder.resolve("t.txt"), "1 2 5");

        assertThat(Invocation.of("compare --load 1 --requests 5 " + option + " " + file + " --csv " + file)
                        .err())
                .contains("would overwrite");
        assertThat(file).hasContent("1 2 5");
    }

    @Test
    void trafficOnTheCommandLineSetsTheConfiguredAside() throws IOException {
        String config = " --config "
                + Files.writeString(folder.resolve("c.yaml"), "topology: nsfnet\nload: 480\nreserve: [0-1]");
        Path trace = Files.writeString(folder.resolve("t.csv"), "time,holding,source,destination,slots\n1,5,1,2,3");
        Path log = folder.resolve("run.avro");

        assertThat(Invocation.simulate("--trace " + trace + " --record " + log + config)
                        .get("requests")
                        .asInt())
                .isEqualTo(1);
        assertThat(compare(log + config).get(0).get("name").asText()).isEqualTo("recorded");
        assertThat(Invocation.of("simulate --days 1 --trace " + trace + config).err())
                .contains("exactly one of");
    }

    private static JsonNode compare(String arguments) {
        return Invocation.of("compare --json " + arguments).json().get("policies");
    }
}
