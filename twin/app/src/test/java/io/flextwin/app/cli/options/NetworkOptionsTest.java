package io.flextwin.app.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.core.spectrum.Transmission;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class NetworkOptionsTest {
    private static final PrintWriter ERR = new PrintWriter(Writer.nullWriter());
    private static final String NSFNET = "--topology nsfnet ";
    private static final String UNEVEN =
            NSFNET + "--slots 100 --link-slots 1 2 120 --link-slots 1 3 80 --reserve 0-3 --guard 2";

    @Test
    void aTableBringsItsOwnGuardBandUnlessOneIsGiven() {
        Transmission squeezed = Transmission.SQUEEZED_PROTECTION;

        assertThat(spec(NSFNET).transmission()).isEqualTo(Transmission.DEEP_RMSA);
        assertThat(spec(NSFNET + "--modulation squeezed-protection").transmission())
                .isEqualTo(squeezed);
        assertThat(options(NSFNET + "--guard 3").spec(ERR, squeezed).transmission())
                .isEqualTo(squeezed.withGuard(3));
        assertThat(options(NSFNET + "--modulation deeprmsa").spec(ERR, squeezed).transmission())
                .isEqualTo(Transmission.DEEP_RMSA);
    }

    @Test
    void aWiderLinkRaisesTheBandAndParallelLinksAreTreatedAlike(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("net.txt"), "a b 1\na b 2\nb c 1\nc d 1\n");

        NetworkSpec spec = spec("--topology " + file
                + " --slots 100 --link-slots b c 120 --link-slots d c 80 --reserve-on b a 5-6 --reserve-on a b 6-9");

        assertThat(spec.slots()).isEqualTo(120);
        assertThat(spec.reserved())
                .containsExactly(
                        new Reservation(0, 5, 5),
                        new Reservation(0, 100, 20),
                        new Reservation(1, 5, 5),
                        new Reservation(1, 100, 20),
                        new Reservation(3, 80, 40));
    }

    @Test
    void aRangeWithoutAPairIsReservedOnEveryLink() {
        assertThat(spec(NSFNET + "--reserve 357 --reserve 0-1").reserved())
                .hasSize(44)
                .contains(new Reservation(21, 0, 2), new Reservation(21, 357, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {UNEVEN, NSFNET, "--window 120", "--modulation deeprmsa", "--link-slots 1 3 80", "--reserve 0-3"})
    void repeatingAnyOfANetworksOptionsLeavesItAsItIs(String arguments) {
        assertThat(options(arguments).over(spec(UNEVEN), ERR)).isEqualTo(spec(UNEVEN));
    }

    @Test
    void newOptionsAddToAnExistingNetwork() {
        assertThat(options("--link-slots 1 3 90 --reserve-on 1 3 4")
                        .over(spec(UNEVEN), ERR)
                        .reserved())
                .filteredOn(range -> range.link() == 1)
                .containsExactly(new Reservation(1, 0, 5), new Reservation(1, 90, 30));
    }

    @Test
    void reservationsAreNotMovedToTheLinksOfAnotherTopology() {
        assertThatThrownBy(() -> options("--topology abilene").over(spec(UNEVEN), ERR))
                .hasMessageContaining("has reserved slots");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --link-slots 1 14 80                    | --link-slots 1 14 80: no link joins 1 and 14
            --link-slots 1 99 80                    | unknown node '99'
            --link-slots 1 2 0                      | a link has from 1 to 8192 slots
            --link-slots 1 2 80 --link-slots 2 1 90 | already given 80 slots
            --reserve 350-358                       | --reserve 350-358: the slots run from 0 to 357
            --reserve 9-3                           | write 3-9
            --reserve-on 1 2 low                    | give a range such as 0-7
            --guard 65                              | a guard band has from 0 to 64 slots
            --modulation qam                        | unknown modulation table 'qam'
            """)
    void aWrongOptionIsNamed(String arguments, String message) {
        assertThatThrownBy(() -> spec(NSFNET + arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static NetworkSpec spec(String arguments) {
        return options(arguments).spec(ERR);
    }

    private static NetworkOptions options(String arguments) {
        return CommandLine.populateCommand(
                new NetworkOptions(), arguments.strip().split(" ", -1));
    }
}
