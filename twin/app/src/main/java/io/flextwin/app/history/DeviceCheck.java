package io.flextwin.app.history;

import io.flextwin.core.engine.Reconciler;
import io.flextwin.core.event.DeviceDrive;
import io.flextwin.core.event.Mismatch;
import io.flextwin.core.state.Auditing;
import io.flextwin.core.state.StateObserver;
import io.flextwin.core.state.TwinState;
import io.flextwin.devices.Circuit;
import io.flextwin.devices.DeviceSimulator;
import io.flextwin.devices.Rack;
import io.flextwin.schemas.Cluster;
import io.flextwin.schemas.NetworkIds;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.history.BrokenHistoryException;
import io.flextwin.streams.history.Census;
import io.flextwin.streams.history.Changelogs;
import io.flextwin.streams.history.HistoryDeletedException;
import io.flextwin.streams.service.StreamsService;
import io.flextwin.streams.store.SavedTwin;
import io.flextwin.streams.store.Tables;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Holds a network's devices against its twin, which is at rest. Its answers say what agrees, or why it cannot tell. */
final class DeviceCheck {
    static final String NOT_COMPARED = "the devices were not compared: ";

    private DeviceCheck() {}

    /** Throws {@link BrokenHistoryException} for a difference that no audit is about to find. */
    static String of(Cluster cluster, String network, SavedTwin stores) {
        TwinState twin = new TwinState(stores.state(), StateObserver.NONE);
        if (twin.spec().drive() == DeviceDrive.MODELLED) {
            return compare(twin, stores.devices());
        }
        if (NetworkIds.isReplay(network)) {
            return NOT_COMPARED + "a replay has only their recorded answers";
        }
        Changelogs service = new Changelogs(cluster, StreamsService.DEVICES_GROUP);
        Rack rack = service.has(Tables.RACKS) ? service.entry(Tables.RACKS, network) : null;
        if (rack == null) {
            return NOT_COMPARED
                    + "'flextwin devices' has not served this network, and only audits see into another controller";
        }
        // 0 if all were deleted, which they are only once the devices have had them.
        long lastCommand = HistoryDeletedException.retrying(() -> Census.of(cluster, Topics.MIGRATIONS, network))
                .last();
        List<Circuit> circuits = service.rows(Tables.CIRCUITS, network);
        if (rack.lastSequence() > twin.sequence() || !rack.equals(service.entry(Tables.RACKS, network))) {
            return NOT_COMPARED + "they are still taking commands";
        }
        if (rack.lastSequence() < lastCommand) {
            return NOT_COMPARED + "they have had the commands up to fact " + rack.lastSequence() + " of " + lastCommand;
        }
        DeviceSimulator devices = DeviceSimulator.restore(rack, circuits, DeviceSimulator.Observer.NONE);
        // The service stores the end of a move only with the next command.
        while (devices.nextReplyTime() <= twin.clock()) {
            devices.takeReply();
        }
        return compare(twin, devices);
    }

    static String compare(TwinState twin, DeviceSimulator devices) {
        Set<String> moving = twin.underway().moving();
        List<Mismatch> mismatches = Reconciler.mismatches(twin, devices.states()).stream()
                .filter(mismatch -> !moving.contains(mismatch.id()))
                .toList();
        if (mismatches.isEmpty()) {
            return String.format(
                            Locale.ROOT,
                            "the devices equal the twin in %,d connections",
                            twin.connections().size() - moving.size())
                    + (moving.isEmpty() ? "" : "; " + moving.size() + " that are being moved were not compared");
        }
        String first = "of connection '" + mismatches.get(0).id() + "' "
                + mismatches.get(0).describe();
        Auditing audits = twin.auditing();
        boolean mayHaveLostOne = audits.changed()
                && devices.rack().commission().profile().faults().any();
        if (audits.doubted() || audits.open() != null || mayHaveLostOne) {
            return "the devices are not reconciled yet, and differ in " + mismatches.size() + " connections: " + first;
        }
        throw new BrokenHistoryException(first);
    }
}
