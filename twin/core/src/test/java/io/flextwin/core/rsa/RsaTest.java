package io.flextwin.core.rsa;

import static io.flextwin.core.TestNetworks.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.network.Network;
import io.flextwin.core.network.Route;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Spectrum;
import io.flextwin.core.spectrum.Width;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RsaTest {
    private final Network network = TestNetworks.network("a-b b-c a-c:5 c-d");
    private final PluginContext context = TestNetworks.context(network, 10, Map.of());
    private final List<Route> candidates = context.routes().between("a", "c");
    private final Spectrum spectrum = new Spectrum(network.fibreCount(), 10);

    @Test
    void firstFitKeepsToTheShortestRouteWhileLowestSlotLeavesIt() {
        spectrum.occupy(place(network, "ab", 0, 4));

        assertThat(assign("ksp-ff", 2)).isEqualTo(place(network, "abc", 4, 2));
        assertThat(assign("mmusi", 2)).isEqualTo(place(network, "ac", 0, 2));
    }

    @Test
    void aTieGoesToTheEarlierCandidate() {
        assertThat(assign("mmusi", 2)).isEqualTo(place(network, "abc", 0, 2));
    }

    @Test
    void theFragmentationCostAddsCutsMisalignmentAndScarcity() {
        spectrum.occupy(place(network, "ab", 0, 4));
        spectrum.occupy(place(network, "cd", 5, 1));

        double cost = new FragmentationAware(network)
                .cost(TestNetworks.route(network, "abc"), 4, 2, spectrum, Double.POSITIVE_INFINITY);

        // b>c is cut. The neighbours are c>a (twice: before a>b and after b>c), which is free, and c>d, half used.
        assertThat(cost).isCloseTo(1 + (2 + 2 + 0) / (2.0 * 3) + 2 * 2 / 6.0, within(1e-12));
    }

    @Test
    void aBlockSaysWhetherSlotsWereLackingOrOnlyScattered() {
        spectrum.occupy(place(network, "ac", 0, 10));
        spectrum.occupy(place(network, "ab", 0, 6));
        spectrum.occupy(place(network, "bc", 4, 6));

        assertThat(assign("fma", 4)).isNull();
        assertThat(BlockReason.of(candidates, Width.of(4), spectrum)).isEqualTo(BlockReason.FRAGMENTATION);
        assertThat(BlockReason.of(candidates, Width.of(5), spectrum)).isEqualTo(BlockReason.NO_CAPACITY);
        assertThat(BlockReason.of(List.of(), Width.of(1), spectrum)).isEqualTo(BlockReason.NO_ROUTE);
    }

    private Placement assign(String rsa, int width) {
        return Rsa.PROVIDERS.get(rsa).create(context).assign(candidates, width, spectrum);
    }
}
