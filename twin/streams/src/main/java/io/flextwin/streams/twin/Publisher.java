package io.flextwin.streams.twin;

import io.flextwin.avro.LinkState;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceCommand;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.PlanRequest;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.metrics.Window;
import io.flextwin.core.state.TwinState;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.processor.Outputs;
import io.flextwin.streams.store.Statistics;
import io.flextwin.streams.store.Table;
import io.flextwin.streams.store.Tables;
import io.flextwin.streams.store.WindowHistory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;

/** Sends what a twin puts out to the topics. It holds an input's output back, so that one that fails leaves no trace. */
final class Publisher implements Twin.Listener {
    private final String network;
    private final Outputs outputs;
    private final Statistics statistics;
    private final WindowHistory windows;
    private final KeyValueStore<String, LinkState> links;
    private final List<Sequenced<Fact>> facts = new ArrayList<>();
    private final List<Sequenced<DeviceCommand>> commands = new ArrayList<>();
    private final List<PlanRequest> planRequests = new ArrayList<>();
    private boolean infoOutdated;

    Publisher(String network, ProcessorContext<String, Object> context, Statistics statistics) {
        this.network = network;
        this.outputs = new Outputs(context);
        this.statistics = statistics;
        this.windows = new WindowHistory(context);
        this.links = Tables.LINKS.in(context);
    }

    @Override
    public void onFact(long sequence, Fact fact) {
        facts.add(new Sequenced<>(sequence, fact));
    }

    @Override
    public void onCommand(long sequence, DeviceCommand command) {
        commands.add(new Sequenced<>(sequence, command));
    }

    @Override
    public void onPlanRequest(PlanRequest request) {
        planRequests.add(request);
    }

    /** Those that are held back. */
    List<Sequenced<Fact>> facts() {
        return facts;
    }

    void discard() {
        facts.clear();
        commands.clear();
        planRequests.clear();
    }

    /** Sends what is held back, which has led to this state. */
    void publish(TwinState state) {
        for (Sequenced<Fact> fact : facts) {
            outputs.send(Topics.FACTS, network, fact);
            statistics.count(fact.value());
            derive(fact.value(), state);
        }
        for (Sequenced<DeviceCommand> command : commands) {
            outputs.send(Topics.MIGRATIONS, network, command);
            statistics.count(command.value());
        }
        for (PlanRequest request : planRequests) {
            outputs.send(Topics.PLAN_REQUESTS, network, request);
        }
        // In the same transaction, since a lookup goes on from it with the inputs that are not committed.
        if (infoOutdated) {
            outputs.send(Topics.NETWORKS, network, new NetworkInfo(state.spec(), state.policy(), state.clock()));
            infoOutdated = false;
        }
        discard();
    }

    private void derive(Fact fact, TwinState state) {
        if (fact instanceof Fact.WindowClosed closed) {
            Window window = closed.window();
            // The gap from time 0 to the first date on a calendar is no measurement.
            if (window.end() - window.start() <= Twin.LONGEST_JUMP) {
                windows.add(network, window, state.spec().windowMicros());
                outputs.send(Topics.WINDOWS, network, window);
            }
            infoOutdated = true;
        } else if (fact instanceof Fact.PlanStarted started) {
            outputs.send(Topics.PLANS, network, started.plan());
        } else if (fact instanceof Fact.PlanAdvised advised) {
            outputs.send(Topics.PLANS, network, advised.plan());
        } else if (fact instanceof Fact.NetworkDefined || fact instanceof Fact.PolicyChanged) {
            infoOutdated = true;
        }
    }

    /** Brings the link store and the link-state topic up to date for these fibres. */
    void publishLinks(BitSet fibres, TwinState state) {
        fibres.stream().forEach(fibre -> {
            String key = Table.key(network, String.valueOf(fibre));
            LinkState link = LinkStates.of(network, fibre, state);
            links.put(key, link);
            outputs.send(Topics.LINK_STATE, key, link);
        });
    }
}
