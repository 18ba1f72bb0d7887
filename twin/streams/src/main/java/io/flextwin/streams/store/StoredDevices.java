package io.flextwin.streams.store;

import static java.util.Objects.requireNonNull;

import io.flextwin.devices.Circuit;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.devices.Rack;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One network's device simulator, kept in the stores. Only what has changed is written. */
public final class StoredDevices implements DeviceSimulator.Observer {
    private final String network;
    private final ProcessorContext<?, ?> context;
    private final KeyValueStore<String, Rack> racks;
    private final Rows<Circuit> circuits;
    private final List<String> changedCircuits = new ArrayList<>();
    private @Nullable DeviceSimulator simulator;
    private boolean rackChanged;

    public StoredDevices(String network, ProcessorContext<?, ?> context) {
        this.network = network;
        this.context = context;
        this.racks = Tables.RACKS.in(context);
        this.circuits = new Rows<>(Tables.CIRCUITS.in(context), network, Circuit::id);
    }

    /** Starts from the simulator as it was last saved, or from one that is not yet commissioned. */
    public DeviceSimulator restore() {
        Rack rack = racks.get(network);
        simulator = rack == null
                ? new DeviceSimulator(this)
                : DeviceSimulator.restore(rack, Rows.of(Tables.CIRCUITS.in(context), network), this);
        return simulator;
    }

    /** The one that was restored last. */
    public DeviceSimulator simulator() {
        return requireNonNull(simulator);
    }

    public void save() {
        if (rackChanged) {
            racks.put(network, simulator().rack());
            rackChanged = false;
        }
        circuits.save(changedCircuits, simulator()::circuit, simulator()::circuits);
    }

    @Override
    public void rackChanged() {
        rackChanged = true;
    }

    @Override
    public void circuitChanged(String id) {
        changedCircuits.add(id);
    }
}
