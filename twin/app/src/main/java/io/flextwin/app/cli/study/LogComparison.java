package io.flextwin.app.cli.study;

import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.compare.Comparison;
import io.flextwin.app.compare.Contender;
import io.flextwin.app.compare.RecordedTraffic;
import io.flextwin.app.compare.Run;
import io.flextwin.app.history.LogFile;
import io.flextwin.app.history.Rerun;
import io.flextwin.app.reproduce.Lab;
import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Runs the inputs of a recorded log under each policy, beside what the log itself holds. */
record LogComparison(LogFile log, long warmUp) {
    private static final String RECORDED = "recorded";

    Comparison run(PolicyList list, Lab lab, String source) {
        RecordedTraffic recorded = blamingTheLog(() -> {
            Twin.requireValid(new Rerun(log).definition());
            return new RecordedTraffic(log, warmUp);
        });
        Map<String, Policy> policies = list.read(recorded.spec(), recorded.policy(), recorded::widths);
        if (policies.containsKey(RECORDED)) {
            throw new BadInputException("the name '" + RECORDED + "' is for what the log itself holds");
        }
        List<Supplier<Contender>> jobs = new ArrayList<>();
        jobs.add(() -> new Contender(
                RECORDED, recorded.policy(), List.of(blamingTheLog(() -> recorded.asItWas(Lab::checkCancelled)))));
        policies.forEach((name, policy) -> {
            Supplier<Run> run = () -> recorded.under(policy, Lab::checkCancelled);
            // The engine checks every input, but must trust the state that a log begins with.
            jobs.add(
                    () -> new Contender(name, policy, List.of(log.start().isEmpty() ? run.get() : blamingTheLog(run))));
        });
        return new Comparison(recorded.spec(), source, lab.map(jobs, Supplier::get));
    }

    private <T> T blamingTheLog(Supplier<T> step) {
        try {
            return step.get();
        } catch (Stop.Requested | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw log.blame(e);
        }
    }
}
