package io.flextwin.core.engine;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.CircuitState;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Rejection.Reason;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.migration.Plan;
import io.flextwin.core.network.Network;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.core.state.TwinState;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with an input before anything changes. Each method answers null if nothing is. */
final class InputCheck {
    static final int LONGEST_ID = Input.LONGEST_ID;

    private final TwinState state;

    InputCheck(TwinState state) {
        this.state = state;
    }

    static @Nullable Rejection ofDefinition(Input.DefineNetwork define) {
        Rejection rejection = ofTime(define);
        return rejection != null ? rejection : ofPolicy(define.policy(), define.spec());
    }

    @Nullable
    Rejection of(Input input) {
        Rejection rejection = ofTime(input);
        if (rejection != null) {
            return rejection;
        }
        // A starting state is loaded at time 0, before it is known whether the traffic has dates.
        if (input.time() - state.clock() > Twin.LONGEST_JUMP
                && state.clock() > 0
                && state.totals().get(Counter.REQUESTS) > 0
                && !(input instanceof Input.DefineNetwork)) {
            return new Rejection(
                    Reason.BAD_TIME,
                    "the time " + input.time() + " is more than a year ahead of the network's clock, " + state.clock());
        }
        if (input instanceof Input.SetUp setUp) {
            rejection = ofId(setUp.id());
            rejection = rejection != null ? rejection : ofBandwidth(setUp);
            return rejection != null ? rejection : ofEnds(setUp.source(), setUp.destination());
        }
        if (input instanceof Input.Teardown teardown) {
            return ofTeardown(teardown.id());
        }
        if (input instanceof Input.ReportSetUp report) {
            rejection = ofId(report.id());
            rejection = rejection != null ? rejection : ofWidth(report.slots());
            rejection = rejection != null || report.gbps() == 0 ? rejection : ofRate(report.gbps());
            return rejection != null ? rejection : ofReportedPlace(report);
        }
        if (input instanceof Input.LinkDown down) {
            return ofLink(down.link());
        }
        if (input instanceof Input.LinkUp up) {
            return ofLink(up.link());
        }
        if (input instanceof Input.ApprovePlan approval) {
            return ofApproval(approval.plan());
        }
        if (input instanceof Input.DeviceReply reply) {
            return ofReply(reply);
        }
        if (input instanceof Input.LoadDesign load) {
            return LoadCheck.of(load.design(), state);
        }
        if (input instanceof Input.ChangePolicy change) {
            return ofPolicy(change.policy(), state.spec());
        }
        if (input instanceof Input.DefineNetwork define) {
            return define.spec().equals(state.spec())
                    ? ofDefinition(define)
                    : new Rejection(
                            Reason.REDEFINITION,
                            "the network exists with another topology, band, modulation, window or devices");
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

    private static @Nullable Rejection ofPolicy(Policy policy, NetworkSpec spec) {
        try {
            Algorithms.of(policy, spec);
            return null;
        } catch (BadInputException e) {
            return new Rejection(Reason.INVALID, String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Rejection ofReply(Input.DeviceReply reply) {
        if (state.spec().drive() == DeviceDrive.MODELLED) {
            return new Rejection(Reason.UNEXPECTED_REPLY, "the network's devices are modelled, not external");
        }
        if (reply instanceof Input.MoveDone done
                && (Math.min(done.darkMicros(), done.planElapsedMicros()) < 0
                        || Math.max(done.darkMicros(), done.planElapsedMicros()) > Micros.MAX_TIME)) {
            return new Rejection(
                    Reason.INVALID,
                    "a move's dark and elapsed times are from 0 to " + Micros.MAX_TIME + " microseconds, not "
                            + done.darkMicros() + " and " + done.planElapsedMicros());
        }
        if (reply instanceof Input.Inventory inventory) {
            for (CircuitState circuit : inventory.circuits()) {
                Rejection rejection = ofLength(circuit.id());
                if (rejection != null) {
                    return rejection;
                }
            }
        }
        return null;
    }

    private static @Nullable Rejection ofLength(String id) {
        return id.isEmpty() || id.length() > LONGEST_ID
                ? new Rejection(Reason.BAD_ID, "an id has from 1 to " + LONGEST_ID + " characters, not " + id.length())
                : null;
    }

    private @Nullable Rejection ofId(String id) {
        if (state.isInUse(id)) {
            return new Rejection(Reason.DUPLICATE_ID, "the id '" + id + "' is in use until its teardown");
        }
        return ofLength(id);
    }

    private @Nullable Rejection ofTeardown(String id) {
        if (state.isRidden(id)) {
            return new Rejection(
                    Reason.BAD_ID, "'" + id + "' is a lightpath of a protected service; tear the service down");
        }
        return state.isInUse(id)
                ? null
                : new Rejection(Reason.UNKNOWN_ID, "no set-up with the id '" + id + "' is open");
    }

    private static @Nullable Rejection ofBandwidth(Input.SetUp setUp) {
        if (setUp.gbps() != 0) {
            return setUp.slots() == 0
                    ? ofRate(setUp.gbps())
                    : new Rejection(Reason.BAD_WIDTH, "a set-up gives slots or Gb/s, not both");
        }
        return setUp.protection() == null
                ? ofWidth(setUp.slots())
                : new Rejection(Reason.BAD_WIDTH, "a protected set-up gives its rate in Gb/s");
    }

    private static @Nullable Rejection ofWidth(int slots) {
        return slots >= 1 && slots <= NetworkSpec.MAX_SLOTS
                ? null
                : new Rejection(
                        Reason.BAD_WIDTH, "a width is from 1 to " + NetworkSpec.MAX_SLOTS + " slots, not " + slots);
    }

    private static @Nullable Rejection ofRate(double gbps) {
        return gbps >= Transmission.MIN_GBPS && gbps <= Transmission.MAX_GBPS
                ? null
                : new Rejection(
                        Reason.BAD_WIDTH,
                        "a rate is from 0.001 to " + (int) Transmission.MAX_GBPS + " Gb/s, not " + gbps);
    }

    private @Nullable Rejection ofApproval(Plan plan) {
        return plan.advisory() && plan.isDefragmentation() && plan.id() >= 1 && plan.id() <= state.lastPlan()
                ? null
                : new Rejection(Reason.UNKNOWN_PLAN, "plan " + plan.id() + " was not advised");
    }

    private @Nullable Rejection ofLink(int link) {
        int links = state.spec().topology().links().size();
        return link >= 0 && link < links
                ? null
                : new Rejection(
                        Reason.UNKNOWN_LINK, "the links are numbered from 0 to " + (links - 1) + ", unlike " + link);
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
