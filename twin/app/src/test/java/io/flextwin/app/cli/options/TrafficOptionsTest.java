package io.flextwin.app.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.app.run.Feed;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.protection.Protection;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.formats.trace.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class TrafficOptionsTest {
    private static final NetworkSpec NSFNET = NetworkSpec.of(Topologies.load("nsfnet"), 358);
    private static final String LOAD = "--load 100 --requests 5000 ";

    @Test
    void ratesCoverTheWholeRangeOrTheList() {
        assertThat(setUps(LOAD + "--gbps 25-100").stream()
                        .map(Input.SetUp::gbps)
                        .distinct()
                        .sorted())
                .hasSize(76)
                .startsWith(25.0)
                .endsWith(100.0);
        assertThat(setUps(LOAD + "--gbps 12.5,400").stream()
                        .map(Input.SetUp::gbps)
                        .distinct())
                .containsExactlyInAnyOrder(12.5, 400.0);
    }

    @Test
    void aShareIsProtectedAndTheRequestsAreOtherwiseTheSame() {
        List<Input.SetUp> setUps = setUps(LOAD + "--gbps 25-100 --protect pdpp-s --beta 0.2 --protected-share 0.3");
        Protection asked = new Protection(Protection.Scheme.PDPP_S, 0.2);

        assertThat(setUps.stream()
                        .filter(each -> asked.equals(each.protection()))
                        .count())
                .isBetween(1_400L, 1_600L);
        assertThat(setUps.stream()
                        .map(each -> new Input.SetUp(
                                each.time(), each.id(), each.source(), each.destination(), 0, each.gbps(), null)))
                .isEqualTo(setUps(LOAD + "--gbps 25-100"));
    }

    @Test
    void truncatedHoldingTimesStayBelowTwiceTheMeanAndLowerIt() {
        LongSummaryStatistics holding = new LongSummaryStatistics();
        Map<String, Long> starts = new HashMap<>();
        for (Input input : inputs(LOAD + "--holding 1 --truncate-holding")) {
            if (input instanceof Input.SetUp setUp) {
                starts.put(setUp.id(), setUp.time());
            } else if (input instanceof Input.Teardown teardown) {
                holding.accept(teardown.time() - starts.getOrDefault(teardown.id(), 0L));
            }
        }

        assertThat(holding.getMax()).isLessThanOrEqualTo(2 * Micros.SECOND);
        assertThat(holding.getAverage() / Micros.SECOND).isBetween(0.667, 0.707);
    }

    @Test
    void cutsLeaveTheRequestsAsTheyWere() {
        List<Input> inputs = inputs(LOAD + "--cuts-per-day 50 --repair 600");

        assertThat(inputs).hasAtLeastOneElementOfType(Input.LinkDown.class);
        assertThat(inputs.stream().filter(input -> input instanceof Input.SetUp || input instanceof Input.Teardown))
                .isEqualTo(inputs(LOAD));
    }

    @Test
    void aTraceKeepsItsProtectionAndTakesCuts(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"), "time,holding,source,destination,gbps,scheme\n0,1e6,1,2,40,dpp");

        assertThat(inputs("--trace " + trace + " --cuts-per-day 2"))
                .startsWith(new Input.SetUp(0, "1", "1", "2", 0, 40, new Protection(Protection.Scheme.DPP, 0)))
                .hasAtLeastOneElementOfType(Input.LinkUp.class);
        assertThatThrownBy(() -> options("--trace " + trace).widths(NSFNET)).hasMessageContaining("name the zones");
    }

    @Test
    void madeUpIdsAvoidThoseOfTheStartingStateAndTheRequestsKeepTheirRateAndProtection() {
        Scene scene = new Scene(NSFNET, Set.of("7", "r12"), false, "", warning -> {});
        try (Feed feed = options(LOAD + "--gbps 40 --protect dpp").open(scene, 0)) {
            assertThat((Input.SetUp) feed.next())
                    .extracting(Input.SetUp::id, Input.SetUp::gbps, Input.SetUp::protection)
                    .containsExactly("rr1", 40.0, new Protection(Protection.Scheme.DPP, 0));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --load 1 --gbps 100 --widths 4                      | not both
            --load 1 --gbps 100-25                              | write 25-100
            --load 1 --gbps 0                                   | a rate is from 0.001
            --load 1 --gbps 100G                                | rates are a range
            --load 1 --gbps 100,100                             | list each once
            --load 1 --protect dpp                              | give --gbps
            --load 1 --gbps 1 --beta 0.5                        | need --protect
            --load 1 --gbps 1 --protect dpp-s --beta 2          | beta is from 0 to 1
            --load 1 --gbps 1 --protect dpp --protected-share 2 | share is from 0 to 1
            --load 1 --repair 60                                | needs --cuts-per-day
            --days 1 --gbps 100                                 | give --load
            --trace t.csv --gbps 100                            | are for Poisson traffic
            """)
    void optionsThatDoNotFitAreRefused(String arguments, String message) {
        assertThatThrownBy(() -> inputs(arguments + " --requests 1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static List<Input.SetUp> setUps(String arguments) {
        return inputs(arguments).stream()
                .filter(Input.SetUp.class::isInstance)
                .map(Input.SetUp.class::cast)
                .toList();
    }

    private static List<Input> inputs(String arguments) {
        TrafficOptions options = options(arguments);
        List<Input> inputs = new ArrayList<>();
        try (Feed feed = options.open(Scene.of(NSFNET), 0)) {
            feed.forEachRemaining(inputs::add);
        }
        return inputs;
    }

    private static TrafficOptions options(String arguments) {
        return CommandLine.populateCommand(
                new TrafficOptions(), arguments.strip().split(" ", -1));
    }
}
