package io.flextwin.core.protection.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.core.TestNetworks;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Route;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.DesignProblem.Demand;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Protection.Scheme;
import io.flextwin.core.protection.Service;
import io.flextwin.core.protection.Service.Flow;
import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.core.spectrum.Transmission;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test breaks one thing in a sound design of 100 Gb/s from a to b, of which 50 must survive. */
class DesignCheckTest {
    private static final Modulation DENSE =
            Transmission.SQUEEZED_PROTECTION.formats().get(0);
    private static final Modulation MIDDLING =
            Transmission.SQUEEZED_PROTECTION.formats().get(1);
    private static final Protection HALF = new Protection(Scheme.DPP_S, 0.5);

    private NetworkSpec spec = NetworkSpec.of(TestNetworks.topology("a-b:500 a-c:600 b-c:600"), 8)
            .withTransmission(Transmission.SQUEEZED_PROTECTION);
    private int degree = 2;
    private List<Demand> demands = List.of(new Demand("a", "b", 100, HALF));
    private List<Flow> flows = List.of(flow(100, "work"), flow(50, "spare"));
    private final List<Lightpath> lightpaths =
            new ArrayList<>(List.of(lightpath("work", "ab", 0, DENSE), lightpath("spare", "acb", 0, MIDDLING)));

    @Test
    void aSoundDesignHasNoFault() {
        lightpaths.add(lightpath("above", "cb", 2, DENSE));
        degree = 3;

        assertThat(faults()).isEmpty();
    }

    @Test
    void aBackupThatIsTooThinBreaksTheSla() {
        flows = List.of(flow(100, "work"), flow(49, "spare"));

        assertOnlyFault("keeps 49.0 of the promised 50.0 Gb/s when link a - b is cut");
    }

    @Test
    void aCutTakesBothDirectionsOfALink() {
        spec = spec.withTopology(TestNetworks.topology("a-c a-d c-d c-b d-b"));
        lightpaths.clear();
        lightpaths.addAll(List.of(lightpath("work", "acdb", 0, DENSE), lightpath("spare", "adcb", 0, DENSE)));

        assertOnlyFault("when link c - d is cut");
    }

    @Test
    void theFullRateMustArriveWhileNothingIsCut() {
        demands = List.of(new Demand("a", "b", 100, new Protection(Scheme.DPP_S, 1)));
        flows = List.of(flow(90, "work"));

        assertOnlyFault("gets 90.0 of its 100.0 Gb/s");
    }

    @Test
    void everyDemandNeedsAService() {
        demands = List.of(demands.get(0), new Demand("b", "a", 10, HALF));

        assertOnlyFault("1 services for 2 demands");
    }

    @Test
    void aFlowMustChainOverKnownLightpaths() {
        flows = List.of(flow(50, "work", "spare"), flow(50, "ghost"));

        assertThat(faults())
                .anyMatch(fault -> fault.contains("does not lead from end to end: [work, spare]"))
                .anyMatch(fault -> fault.contains("unknown lightpath ghost"));
    }

    @Test
    void aLightpathCarriesNoMoreThanItsSlotsHold() {
        flows = List.of(flow(100, "work"), flow(51, "spare"));

        assertOnlyFault("spare carries 51.0 Gb/s, above its capacity of 50.0");
    }

    @Test
    void aFormatMustReach() {
        lightpaths.set(1, lightpath("spare", "acb", 0, DENSE));

        assertOnlyFault("1200.0 km long, beyond the reach of 8b");
    }

    @Test
    void aFormatMustBeInTheTable() {
        lightpaths.set(1, lightpath("spare", "acb", 0, new Modulation("8b", 8, 5_000)));

        assertOnlyFault("not in the table");
    }

    @Test
    void aRouteMustFollowItsFibresDirection() {
        lightpaths.set(0, new Lightpath("work", new Placement(new Route(List.of("a", "b"), 1), 0, 1), DENSE));

        assertOnlyFault("no loop-free path");
    }

    @Test
    void aRouteMayNotLoop() {
        lightpaths.add(lightpath("loop", "cac", 4, DENSE));

        assertOnlyFault("no loop-free path");
    }

    @Test
    void neighboursNeedAGuardBand() {
        lightpaths.add(lightpath("above", "ac", 1, DENSE));
        degree = 3;

        assertOnlyFault("above overlaps spare");
    }

    @Test
    void theGuardBandStaysInsideTheBand() {
        lightpaths.set(0, lightpath("work", "ab", 7, DENSE));

        assertOnlyFault("leaves the band");
    }

    @Test
    void theGuardBandStaysOffReservedSlots() {
        spec = spec.withReserved(List.of(new Reservation(2, 1, 1)));

        assertOnlyFault("reserved slots of link 2");
    }

    @Test
    void theVirtualDegreeLimitsBothEnds() {
        degree = 1;

        assertThat(faults())
                .containsExactly(
                        "2 lightpaths start at a, above the virtual degree of 1",
                        "2 lightpaths end at b, above the virtual degree of 1");
    }

    private void assertOnlyFault(String text) {
        assertThat(faults()).singleElement().asString().contains(text);
    }

    private List<String> faults() {
        Service service = new Service("s", "a", "b", 100, demands.get(0).protection(), flows);
        return DesignCheck.faultsOf(new DesignProblem(spec, demands, degree), new Design(lightpaths, List.of(service)));
    }

    private Lightpath lightpath(String id, String nodes, int slot, Modulation format) {
        return new Lightpath(id, TestNetworks.place(spec.network(), nodes, slot, 1), format);
    }

    private static Flow flow(double gbps, String... lightpaths) {
        return new Flow(gbps, List.of(lightpaths));
    }
}
