package io.flextwin.app.compare;

import io.flextwin.app.history.LogFile;
import io.flextwin.app.history.Rerun;
import io.flextwin.app.run.ZoneWidths;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.Sequenced;
import io.flextwin.schemas.Cursor;

/** A recorded log as the traffic of a comparison. */
public final class RecordedTraffic {
    private static final long NO_SEED = 0;

    private final LogFile log;
    private final Rerun rerun;
    private final long warmUp;
    private final long origin;

    public RecordedTraffic(LogFile log, long warmUp) {
        this.log = log;
        this.rerun = new Rerun(log);
        this.warmUp = warmUp;
        this.origin = firstRequestTime(rerun);
    }

    public NetworkSpec spec() {
        return rerun.definition().spec();
    }

    /** The one at the log's start. */
    public Policy policy() {
        return rerun.definition().policy();
    }

    public String widths() {
        try (Cursor<Input> inputs = rerun.inputs()) {
            return ZoneWidths.of(inputs);
        }
    }

    /** From the recorded facts, with whatever devices and changes of policy there were. */
    public Run asItWas(Runnable meanwhile) {
        Run run = newRun();
        try (Cursor<Sequenced<Fact>> facts = log.facts()) {
            facts.forEachRemaining(fact -> {
                run.onFact(fact.sequence(), fact.value());
                meanwhile.run();
            });
        }
        return run;
    }

    public Run under(Policy policy, Runnable meanwhile) {
        Run run = newRun();
        rerun.under(policy, run, meanwhile);
        return run;
    }

    private Run newRun() {
        return new Run(NO_SEED, warmUp, origin, spec().windowMicros());
    }

    /** A network that was defined at 0 may have had its traffic decades later. */
    private static long firstRequestTime(Rerun rerun) {
        long clock = rerun.definition().time();
        try (Cursor<Input> inputs = rerun.inputs()) {
            while (inputs.hasNext()) {
                Input input = inputs.next();
                clock = Math.max(clock, input.time());
                if (Inputs.isSetUp(input) && clock > 0) {
                    break;
                }
            }
        }
        return clock;
    }
}
