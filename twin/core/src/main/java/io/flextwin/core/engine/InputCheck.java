package io.flextwin.core.engine;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Rejection.Reason;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.network.Network;
import io.flextwin.core.state.TwinState;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with an input before anything changes. Each method answers null if nothing is. */
final class InputCheck {
    static final int LONGEST_ID = 256;
    /** The clock never goes back, so one input with a mistaken time would make every later one late. */
    static final long LONGEST_JUMP = 366 * Micros.DAY;

    private final TwinState state;

    InputCheck(TwinState state) {
        this.state = state;
    }

    static @Nullable Rejection ofDefinition(Input.DefineNetwork define) {
        Rejection rejection = ofTime(define);
        return rejection != null
                ? rejection
                : ofPolicy(
                        define.policy(), define.spec().network(), define.spec().slots());
    }

    @Nullable
    Rejection of(Input input) {
        Rejection rejection = ofTime(input);
        if (rejection != null) {
            return rejection;
        }
        if (input.time() - state.clock() > LONGEST_JUMP && state.totals().get(Counter.REQUESTS) > 0) {
            return new Rejection(
                    Reason.BAD_TIME,
                    "the time " + input.time() + " is more than a year ahead of the network's clock, " + state.clock());
        }
        if (input instanceof Input.SetUp setUp) {
            rejection = ofRequest(setUp.id(), setUp.slots());
            return rejection != null ? rejection : ofEnds(setUp.source(), setUp.destination());
        }
        if (input instanceof Input.Teardown teardown) {
            return isInUse(teardown.id())
                    ? null
                    : new Rejection(Reason.UNKNOWN_ID, "no set-up with the id '" + teardown.id() + "' is open");
        }
        if (input instanceof Input.ReportSetUp report) {
            rejection = ofRequest(report.id(), report.slots());
            return rejection != null ? rejection : ofReportedPlace(report);
        }
        if (input instanceof Input.ChangePolicy change) {
            return ofPolicy(change.policy(), state.network(), state.spec().slots());
        }
        if (input instanceof Input.DefineNetwork define) {
            return define.spec().equals(state.spec())
                    ? ofDefinition(define)
                    : new Rejection(
                            Reason.REDEFINITION,
                            "the network exists with another topology, slot count, window or devices");
        }
        return null;
    }

    private static @Nullable Rejection ofTime(Input input) {
        return input.time() >= 0 && input.time() <= Micros.MAX_TIME
                ? null
                : new Rejection(
                        Reason.BAD_TIME,
                        "a time is from 0 to " + Micros.MAX_TIME + " microseconds, not " + input.time());
    }

    private static @Nullable Rejection ofPolicy(Policy policy, Network network, int slots) {
        try {
            Algorithms.of(policy, network, slots);
            return null;
        } catch (BadInputException e) {
            return new Rejection(Reason.INVALID, String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Rejection ofRequest(String id, int slots) {
        if (id.isEmpty() || id.length() > LONGEST_ID) {
            return new Rejection(
                    Reason.BAD_ID, "an id has from 1 to " + LONGEST_ID + " characters, not " + id.length());
        }
        if (isInUse(id)) {
            return new Rejection(Reason.DUPLICATE_ID, "the id '" + id + "' is in use until its teardown");
        }
        if (slots < 1 || slots > NetworkSpec.MAX_SLOTS) {
            return new Rejection(
                    Reason.BAD_WIDTH, "a width is from 1 to " + NetworkSpec.MAX_SLOTS + " slots, not " + slots);
        }
        return null;
    }

    private boolean isInUse(String id) {
        return state.connection(id) != null || state.unservedSince(id) != null || state.waiting(id) != null;
    }

    private @Nullable Rejection ofEnds(String source, String destination) {
        Rejection rejection = ofNode(source);
        rejection = rejection != null ? rejection : ofNode(destination);
        return rejection == null && source.equals(destination)
                ? new Rejection(Reason.BAD_ROUTE, "source and destination are both '" + source + "'")
                : rejection;
    }

    private @Nullable Rejection ofNode(String node) {
        return state.network().indexOf(node) == Network.UNKNOWN_NODE
                ? new Rejection(
                        Reason.UNKNOWN_NODE,
                        Names.unknown("node", node, state.spec().topology().nodes()))
                : null;
    }

    private @Nullable Rejection ofReportedPlace(Input.ReportSetUp report) {
        List<String> nodes = report.route();
        if (nodes.size() < 2 || Set.copyOf(nodes).size() < nodes.size()) {
            return new Rejection(Reason.BAD_ROUTE, "a route has two nodes or more and none twice, unlike " + nodes);
        }
        if (!report.fibres().isEmpty() && report.fibres().size() != nodes.size() - 1) {
            return new Rejection(Reason.BAD_ROUTE, "the fibres " + report.fibres() + " are not one a hop of " + nodes);
        }
        for (int hop = 0; hop < nodes.size() - 1; hop++) {
            Rejection rejection = ofEnds(nodes.get(hop), nodes.get(hop + 1));
            if (rejection != null) {
                return rejection;
            }
            if (Admission.fibresOf(report, hop, state.network()).isEmpty()) {
                String fibre =
                        report.fibres().isEmpty() ? "" : " " + report.fibres().get(hop);
                return new Rejection(
                        Reason.BAD_ROUTE,
                        "no fibre" + fibre + " leads from '" + nodes.get(hop) + "' to '" + nodes.get(hop + 1) + "'");
            }
        }
        int band = state.spec().slots();
        return report.firstSlot() >= 0 && report.firstSlot() <= band - report.slots()
                ? null
                : new Rejection(
                        Reason.BAD_WIDTH,
                        report.slots() + " slots from slot " + report.firstSlot() + " do not lie in a band of " + band);
    }
}
