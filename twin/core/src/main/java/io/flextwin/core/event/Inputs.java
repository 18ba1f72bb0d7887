package io.flextwin.core.event;

import io.flextwin.core.Internal;

/** What can be done to an input of any kind. */
@Internal
public final class Inputs {
    private Inputs() {}

    /** Whether it asks for a connection, or reports one. */
    public static boolean isSetUp(Input input) {
        return input instanceof Input.SetUp || input instanceof Input.ReportSetUp;
    }

    /** The same input at another time. */
    public static Input at(Input input, long time) {
        if (input.time() == time) {
            return input;
        } else if (input instanceof Input.SetUp in) {
            return new Input.SetUp(
                    time, in.id(), in.source(), in.destination(), in.slots(), in.gbps(), in.protection());
        } else if (input instanceof Input.Teardown in) {
            return new Input.Teardown(time, in.id());
        } else if (input instanceof Input.ReportSetUp in) {
            return new Input.ReportSetUp(time, in.id(), in.route(), in.fibres(), in.firstSlot(), in.slots(), in.gbps());
        } else if (input instanceof Input.Tick) {
            return new Input.Tick(time);
        } else if (input instanceof Input.LinkDown in) {
            return new Input.LinkDown(time, in.link());
        } else if (input instanceof Input.LinkUp in) {
            return new Input.LinkUp(time, in.link());
        } else if (input instanceof Input.DefineNetwork in) {
            return new Input.DefineNetwork(time, in.spec(), in.policy());
        } else if (input instanceof Input.ChangePolicy in) {
            return new Input.ChangePolicy(time, in.policy());
        } else if (input instanceof Input.LoadDesign in) {
            return new Input.LoadDesign(time, in.design());
        } else if (input instanceof Input.PlanProposed in) {
            return new Input.PlanProposed(time, in.request(), in.reason(), in.steps(), in.figures(), in.failure());
        } else if (input instanceof Input.ApprovePlan in) {
            return new Input.ApprovePlan(time, in.plan());
        } else if (input instanceof Input.MoveDone in) {
            return new Input.MoveDone(
                    time, in.plan(), in.move(), in.attempt(), in.darkMicros(), in.planElapsedMicros());
        } else if (input instanceof Input.MoveRefused in) {
            return new Input.MoveRefused(time, in.plan(), in.move(), in.attempt(), in.detail());
        } else if (input instanceof Input.DeviceAlarm in) {
            return new Input.DeviceAlarm(time, in.id(), in.detail());
        } else if (input instanceof Input.Inventory in) {
            return new Input.Inventory(time, in.audit(), in.buckets(), in.circuits(), in.partial());
        }
        throw new IllegalArgumentException("no way to retime " + input.getClass());
    }
}
