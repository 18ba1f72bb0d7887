package io.flextwin.streams.twin;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.Micros;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Rejection;
import io.flextwin.core.event.Sequenced;
import io.flextwin.core.event.Subjects;
import io.flextwin.core.state.TwinState;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.streams.processor.GuardedProcessor;
import io.flextwin.streams.store.Checkpoints;
import io.flextwin.streams.store.Receipts;
import io.flextwin.streams.store.SavedTwin;
import io.flextwin.streams.store.Statistics;
import io.flextwin.streams.store.StoredDevices;
import io.flextwin.streams.store.StoredState;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/** One network's twin inside a Streams task. It works in memory, and its stores catch up when it is {@link #save}d. */
final class HostedTwin {
    /** Bounds the journal, however long the commit interval is. */
    private static final int MOST_UNSAVED_FACTS = 20_000;

    private final String network;
    private final ProcessorContext<String, Object> context;
    private final StoredState stored;
    private final StoredDevices devices;
    private final Receipts receipts;
    private final Publisher publisher;
    private final Journal journal = new Journal();
    private final long restoredUpTo;
    private @Nullable Twin twin;

    HostedTwin(String network, ProcessorContext<String, Object> context) {
        this.network = network;
        this.context = context;
        this.stored = new StoredState(network, context);
        this.devices = new StoredDevices(network, context);
        this.receipts = new Receipts(network, context);
        this.publisher = new Publisher(network, context, stored.statistics());
        this.restoredUpTo = stored.inputOffset();
        restore();
    }

    private void restore() {
        DeviceSimulator simulator = devices.restore();
        twin = stored.restore()
                .map(state -> {
                    journal.redo(state, simulator);
                    return new Twin(state, journal.watch(simulator), publisher);
                })
                .orElse(null);
    }

    boolean isDefined() {
        return twin != null;
    }

    TwinState state() {
        return requireNonNull(twin).state();
    }

    Optional<Rejection> handle(GuardedProcessor.Origin origin, Input input) {
        if (origin.offset() <= restoredUpTo) {
            // Kafka forgets the offsets of a group that was away for a week, and hands it all its inputs again.
            return Optional.empty();
        }
        return twin == null ? define(origin, input) : advance(origin, input);
    }

    private Optional<Rejection> define(GuardedProcessor.Origin origin, Input input) {
        if (!(input instanceof Input.DefineNetwork definition)) {
            return Optional.of(new Rejection(
                    Rejection.Reason.UNKNOWN_NETWORK, "no network '" + network + "' is defined in this partition"));
        }
        Optional<Rejection> rejection = guarded(() -> Twin.check(definition).or(() -> {
            twin = Twin.define(definition, journal.watch(devices.simulator()), publisher, stored.changes());
            return Optional.empty();
        }));
        if (rejection.isEmpty()) {
            accept(origin, input);
            // The journal needs a state to start from.
            save();
        }
        return rejection;
    }

    private Optional<Rejection> advance(GuardedProcessor.Origin origin, Input input) {
        String receipt = origin.receipt();
        if (receipt != null && receipts.noteIfRepeat(receipt, origin.offset(), input, state())) {
            return Optional.of(
                    new Rejection(Rejection.Reason.REPEAT, "an input with the same receipt was handled before"));
        }
        boolean late = input.time() < state().clock() && Subjects.of(input) != null;
        Optional<Rejection> rejection = decide(input);
        if (rejection.isEmpty()) {
            if (late) {
                stored.statistics().count(Statistics.Occurrence.LATE_INPUT);
            }
            accept(origin, input);
        } else if (receipt != null) {
            receipts.reject(receipt, origin.offset(), rejection.get());
        }
        return rejection;
    }

    private Optional<Rejection> decide(Input input) {
        if (Twin.leapsIntoTheFuture(input, state().clock(), context.currentSystemTimeMs() * Micros.MILLISECOND)) {
            return Optional.of(new Rejection(
                    Rejection.Reason.BAD_TIME,
                    "the time " + input.time() + " is over a day ahead of both the network's clock and today"));
        }
        return guarded(() -> requireNonNull(twin).handle(input));
    }

    /** A policy may be anyone's code, and whatever it throws, this network and the others must go on. */
    private Optional<Rejection> guarded(Supplier<Optional<Rejection>> engine) {
        try {
            return engine.get();
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            publisher.discard();
            restore();
            return Optional.of(new Rejection(Rejection.Reason.ENGINE_FAILURE, e.toString()));
        }
    }

    private void accept(GuardedProcessor.Origin origin, Input input) {
        List<Sequenced<Fact>> facts = publisher.facts();
        journal.accept(facts);
        stored.accept(origin.offset(), facts);
        receipts.accept(origin.receipt(), origin.offset(), input, facts);
        publisher.publish(state());
        if (journal.facts() >= MOST_UNSAVED_FACTS) {
            save();
        }
    }

    /** Writes what has changed to the stores. The receipts go last, so whoever has one can read what it led to. */
    void save() {
        synchronized (Checkpoints.lockOf(network)) {
            stored.save(state());
            devices.save();
            receipts.save();
        }
        journal.clear();
    }

    void publishLinks() {
        publisher.publishLinks(stored.changes().takeFibres(state().network()), state());
    }

    /** All that the stores would hold after a save, but for the receipts and what only queries read. */
    SavedTwin snapshot() {
        DeviceSimulator simulator = devices.simulator();
        return new SavedTwin(
                stored.inputOffset(),
                state().checkpoint(),
                state().spec().drive() == DeviceDrive.MODELLED ? simulator.rack() : null,
                List.copyOf(simulator.circuits()));
    }
}
