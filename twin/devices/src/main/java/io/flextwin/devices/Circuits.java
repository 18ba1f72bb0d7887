package io.flextwin.devices;

import static java.util.Objects.requireNonNull;

import io.flextwin.core.event.CircuitState;
import io.flextwin.core.event.Input;
import io.flextwin.core.migration.Move;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The connections' circuits, with the passbands that they open and the moves that they are making. */
final class Circuits {
    private static final Comparator<Circuit.Operation> BY_END = Comparator.comparing(
                    Circuit.Operation::answer,
                    Comparator.comparingLong(Input.MoveDone::time)
                            .thenComparingLong(Input.MoveDone::plan)
                            .thenComparingInt(Input.MoveDone::move))
            .thenComparing(operation -> operation.move().connection());

    // Sparse, as every command looks an id up.
    private final Map<String, Circuit> byId = new HashMap<>(16, 0.25f);
    private final TreeSet<Circuit.Operation> answering = new TreeSet<>(BY_END);
    private final TreeSet<Circuit.Operation> silent = new TreeSet<>(BY_END);
    private final Switches switches;
    private final DeviceSimulator.Observer observer;

    Circuits(Switches switches, Collection<Circuit> circuits, DeviceSimulator.Observer observer) {
        this.switches = switches;
        this.observer = observer;
        for (Circuit circuit : circuits) {
            byId.put(circuit.id(), circuit);
            install(circuit);
        }
    }

    Switches switches() {
        return switches;
    }

    @Nullable
    Circuit find(String id) {
        return byId.get(id);
    }

    Collection<Circuit> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    List<CircuitState> states() {
        return byId.values().stream().map(Circuit::state).toList();
    }

    /** The moves under way that will be answered when they end, in that order. */
    SortedSet<Circuit.Operation> answering() {
        return answering;
    }

    void put(Circuit circuit) {
        uninstall(byId.put(circuit.id(), circuit));
        install(circuit);
        observer.circuitChanged(circuit.id());
    }

    void remove(String id) {
        uninstall(byId.remove(id));
        observer.circuitChanged(id);
    }

    private void uninstall(@Nullable Circuit circuit) {
        if (circuit != null && circuit.operation() != null) {
            circuit.passbands().forEach(switches::close);
            queueOf(circuit.operation()).remove(circuit.operation());
        } else if (circuit != null && circuit.lit()) {
            switches.close(circuit.tuning());
        }
    }

    void finish(Circuit.Operation operation) {
        Move move = operation.move();
        long darkSince = requireNonNull(byId.get(move.connection())).darkSince();
        boolean lit = move.kind().lights();
        put(new Circuit(
                move.connection(),
                lit ? move.after() : move.before(),
                lit,
                darkSince,
                operation.answer().darkMicros(),
                null));
    }

    void finishSilentUpTo(long time) {
        while (!silent.isEmpty() && silent.first().answer().time() <= time) {
            finish(silent.first());
        }
    }

    private void install(Circuit circuit) {
        if (circuit.operation() != null) {
            circuit.passbands().forEach(passband -> switches.open(circuit.id(), passband));
            queueOf(circuit.operation()).add(circuit.operation());
        } else if (circuit.lit()) {
            switches.open(circuit.id(), circuit.tuning());
        }
    }

    private SortedSet<Circuit.Operation> queueOf(Circuit.Operation operation) {
        return operation.silent() ? silent : answering;
    }
}
