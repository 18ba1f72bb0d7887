package io.flextwin.core.rsa;

import static io.flextwin.core.TestNetworks.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import io.flextwin.core.TestNetworks;
import io.flextwin.core.network.Network;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zones for the widths 1, 2 and 4 are the slots 0-2, 3-8 and 9-21. By km, a > b > c goes before a > c. */
class ZoneBasedTest {
    private static final int SLOTS = 22;

    private final Network network = TestNetworks.network("a-b b-c a-c:5");
    private final Spectrum spectrum = new Spectrum(network.fibreCount(), SLOTS);
    private String zones = "4, 1, 2";

    @Test
    void theWidestZoneGetsWhatIsLeftOver() {
        assertThat(Zone.divide(320, List.of(3, 4, 7, 16)))
                .containsExactly(new Zone(3, 0, 30), new Zone(4, 30, 70), new Zone(7, 70, 140), new Zone(16, 140, 320));
    }

    @Test
    void aRequestTakesTheFirstFitOfItsOwnZoneOnTheFewestHops() {
        assertThat(assign("ksp-zba", 2)).isEqualTo(place(network, "ac", 3, 2));
    }

    @Test
    void everyCandidateIsTriedBeforeAnotherZone() {
        spectrum.occupy(place(network, "ac", 3, 5));

        assertThat(assign("ksp-zba", 2)).isEqualTo(place(network, "abc", 3, 2));
    }

    @Test
    void theOtherZonesAreTriedUpwardsThenFromTheLowestByLastFit() {
        fill(3, 6);
        assertThat(assign("ksp-zba", 2)).isEqualTo(place(network, "ac", 20, 2));

        fill(9, 13);
        assertThat(assign("ksp-zba", 2)).isEqualTo(place(network, "ac", 1, 2));
    }

    @Test
    void aBlockNeverSpansTwoZones() {
        fill(0, 8);
        fill(10, 12);

        assertThat(assign("ksp-ff", 2)).isEqualTo(place(network, "abc", 8, 2));
        assertThat(assign("ksp-zba", 2)).isNull();
    }

    @Test
    void capacityIsCountedInTheZoneWithZonesAndInTheBandWithout() {
        spectrum.occupy(place(network, "ab", 3, 1));
        spectrum.occupy(place(network, "ac", 10, 5));

        assertThat(assign("mcp-zba", 2)).isEqualTo(place(network, "ac", 3, 2));
        assertThat(assign("mcp-ff", 2)).isEqualTo(place(network, "abc", 0, 2));
    }

    @Test
    void aWidthWithNoZoneTakesTheNextWiderOneOrElseTheWidest() {
        assertThat(assign("mcp-zba", 3)).isEqualTo(place(network, "abc", 9, 3));
        assertThat(assign("mcp-zba", 13)).isEqualTo(place(network, "abc", 9, 13));
        assertThat(assign("mcp-zba", 14)).isNull();
    }

    @Test
    void aBandThatCannotHoldOneBlockOfEachWidthIsRefused() {
        zones = "1-7";

        assertThatThrownBy(() -> assign("ksp-zba", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("22 slots is too small for 7 zones, which need 28");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-3", "4-2", "1-2-3", "2,2", "1,", "1-3,5", "wide", "1-999999999"})
    void zonesThatAreNeitherARangeNorAListAreRefused(String text) {
        zones = text;

        assertThatThrownBy(() -> assign("mcp-zba", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("parameter zones", "'" + text + "'");
    }

    private void fill(int firstSlot, int slots) {
        spectrum.occupy(place(network, "ab", firstSlot, slots));
        spectrum.occupy(place(network, "ac", firstSlot, slots));
    }

    private Placement assign(String rsa, int width) {
        PluginContext context = TestNetworks.context(network, SLOTS, Map.of(ZoneBased.ZONES, zones));
        return Rsa.PROVIDERS.get(rsa).create(context).assign(context.routes().between("a", "c"), width, spectrum);
    }
}
