package io.flextwin.app.run;

import io.flextwin.core.engine.FactListener;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.protection.Service;
import io.flextwin.formats.text.Times;
import io.flextwin.producers.Traffic;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;

/** A network as traffic finds it, and the inputs that follow its definition to make it so. */
public record Start(NetworkSpec spec, List<Input> inputs) {
    /** A network begins with its first event if that has a date, so that it has no idle history from 1970. */
    public static long timeBefore(long firstEvent) {
        return Times.isCalendarTime(firstEvent) ? firstEvent : 0;
    }

    /** The ids of the connections and services that it carries. */
    public Set<String> ids() {
        Set<String> ids = new HashSet<>();
        for (Input input : inputs) {
            if (input instanceof Input.ReportSetUp connection) {
                ids.add(connection.id());
            } else if (input instanceof Input.LoadDesign load) {
                load.design().services().stream().map(Service::id).forEach(ids::add);
            }
        }
        return ids;
    }

    public List<Input> inputsAt(long time) {
        return inputs.stream().map(input -> Inputs.at(input, time)).toList();
    }

    /** Runs traffic from this start. The listener and the timing leave out what loading it did. */
    public Runner.Timing run(Runner runner, Policy policy, Feed traffic, FactListener facts, LongConsumer progress)
            throws InterruptedException {
        long time = timeBefore(traffic.firstTime());
        Input.DefineNetwork definition = new Input.DefineNetwork(time, spec, policy);
        long lastOfLoading = inputs.isEmpty() ? -1 : lastFactOfLoading(definition);
        long loaded =
                inputs.stream().filter(Input.ReportSetUp.class::isInstance).count();
        Iterator<Input> all = Traffic.following(inputsAt(time), traffic);
        Runner.Timing timing = runner.run(
                definition,
                all,
                (sequence, fact) -> {
                    if (sequence > lastOfLoading) {
                        facts.onFact(sequence, fact);
                    }
                },
                done -> progress.accept(Math.max(0, done - loaded)));
        return new Runner.Timing(timing.requests() - loaded, timing.elapsed());
    }

    private long lastFactOfLoading(Input.DefineNetwork definition) {
        Twin twin = LocalTwin.define(definition, (sequence, fact) -> {});

        inputsAt(definition.time()).forEach(twin::handle);
        return twin.state().sequence();
    }
}
