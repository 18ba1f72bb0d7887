package io.flextwin.core.event;

import io.flextwin.core.Internal;
import org.jspecify.annotations.Nullable;

/** Which connection or service an event is about. Each method answers null if there is none. */
@Internal
public final class Subjects {
    private Subjects() {}

    public static @Nullable String of(Input input) {
        if (input instanceof Input.SetUp setUp) {
            return setUp.id();
        }
        if (input instanceof Input.ReportSetUp report) {
            return report.id();
        }
        return input instanceof Input.Teardown teardown ? teardown.id() : null;
    }

    /** The id whose set-up or teardown this fact answers. */
    public static @Nullable String settledBy(Fact fact) {
        if (fact instanceof Fact.Established f) {
            return f.id();
        } else if (fact instanceof Fact.Released f) {
            return f.id();
        } else if (fact instanceof Fact.Blocked f) {
            return f.id();
        } else if (fact instanceof Fact.Deferred f) {
            return f.id();
        } else if (fact instanceof Fact.Forgotten f) {
            return f.id();
        } else if (fact instanceof Fact.ServiceEstablished f) {
            return f.service().id();
        } else if (fact instanceof Fact.ServiceReleased f) {
            return f.id();
        }
        return fact instanceof Fact.Discrepancy f && f.source() == Fact.Discrepancy.Source.REPORT ? f.id() : null;
    }
}
