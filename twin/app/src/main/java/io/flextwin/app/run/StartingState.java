package io.flextwin.app.run;

import io.flextwin.core.BadInputException;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.formats.snapshot.SnapshotFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a snapshot into the inputs that load it, having tried them all on a twin in memory. */
public final class StartingState {
    private static final int MOST_SHOWN = 10;

    private final String name;
    private final Deque<Fact.Discrepancy> collisions = new ArrayDeque<>();
    private final Map<String, Long> lineOf = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final Twin twin;

    private StartingState(NetworkSpec spec, String name) {
        this.name = name;
        this.twin = LocalTwin.define(
                new Input.DefineNetwork(
                        0,
                        spec.withDevices(DeviceDrive.MODELLED, spec.profile().with(DeviceFaults.NONE)),
                        Policy.of("ksp-ff", Policy.NO_DEFRAG)),
                (sequence, fact) -> {
                    if (fact instanceof Fact.Discrepancy collision) {
                        collisions.add(collision);
                    }
                });
    }

    /**
     * The inputs, at time 0, for a new network.
     *
     * @param name what messages call the snapshot
     * @throws BadInputException that lists the connections that do not fit
     */
    public static List<Input> inputs(NetworkSpec spec, String name, SnapshotFile snapshot) {
        StartingState trial = new StartingState(spec, name);
        for (int i = 0; i < snapshot.connections().size() && trial.faults.size() <= MOST_SHOWN; i++) {
            trial.place(snapshot.connections().get(i), snapshot.lines().get(i));
        }
        trial.throwFaults();
        List<Input> rest = new ArrayList<>();
        if (!snapshot.design().lightpaths().isEmpty()
                || !snapshot.design().services().isEmpty()) {
            rest.add(new Input.LoadDesign(0, snapshot.design()));
        }
        snapshot.downLinks().forEach(link -> rest.add(new Input.LinkDown(0, link)));
        for (Input input : rest) {
            trial.twin.handle(input).ifPresent(rejection -> {
                throw new BadInputException(name + ": " + rejection.detail());
            });
        }
        List<Input> all = new ArrayList<>(snapshot.connections());
        all.addAll(rest);
        return all;
    }

    private void place(Input.ReportSetUp connection, long line) {
        Long twice = lineOf.putIfAbsent(connection.id(), line);
        Optional<String> fault = twice != null
                ? Optional.of("line " + twice + " has the same id")
                : twin.handle(connection)
                        .map(rejection -> rejection.detail())
                        .or(() -> Optional.ofNullable(collisions.poll()).map(this::withOtherLine));
        fault.ifPresent(cause -> faults.add(name + ":" + line + ": connection '" + connection.id() + "': " + cause));
    }

    private String withOtherLine(Fact.Discrepancy collision) {
        return collision.detail()
                + lineOf.entrySet().stream()
                        .filter(other -> collision.detail().endsWith(" over connection '" + other.getKey() + "'"))
                        .map(other -> " of line " + other.getValue())
                        .findFirst()
                        .orElse("");
    }

    private void throwFaults() {
        if (faults.size() > MOST_SHOWN) {
            faults.set(MOST_SHOWN, "and more");
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join(System.lineSeparator() + "  ", faults));
        }
    }
}
