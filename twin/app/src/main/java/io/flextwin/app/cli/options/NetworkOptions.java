package io.flextwin.app.cli.options;

import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.Names;
import io.flextwin.core.event.DeviceProfile;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Topology;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.topology.LoadedTopology;
import io.flextwin.formats.topology.Topologies;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that define a network. One that is not given keeps an existing network's value, or else its default. */
public final class NetworkOptions {
    private static final Map<String, DeviceProfile> PROFILES =
            new TreeMap<>(Map.of("hop-tuning", DeviceProfile.HOP_TUNING, "slow", DeviceProfile.SLOW));

    @Option(
            names = "--topology",
            paramLabel = "NAME|FILE",
            description = "A built-in name, such as nsfnet, or a file in any known format.")
    private @Nullable String topology;

    @Option(
            names = "--slots",
            paramLabel = "N",
            description = "Slots of 12.5 GHz on each fibre (as the topology's file says, else 358).")
    private @Nullable Integer slots;

    @Option(names = "--duplex", description = "Both directions of a link share one spectrum.")
    private boolean duplex;

    @Option(
            names = "--window",
            paramLabel = "SECONDS",
            description = "The length of a window, which is the triggers' time unit (120).")
    private @Nullable Double window;

    @Option(
            names = "--device-profile",
            paramLabel = "NAME",
            description = "How fast the devices are: hop-tuning (the default) or slow.")
    private @Nullable String profile;

    @Mixin
    private FaultOptions faults;

    @Mixin
    private TransmissionOptions transmission;

    @Mixin
    private ReservationOptions reservations;

    private @Nullable LoadedTopology loaded;

    public boolean isAnyGiven() {
        return topology != null
                || slots != null
                || duplex
                || window != null
                || profile != null
                || faults.given().isPresent()
                || transmission.isAnyGiven()
                || reservations.isAnyGiven();
    }

    public NetworkSpec spec(PrintWriter err) {
        return spec(err, Transmission.DEEP_RMSA);
    }

    /** A new network, which has the table {@code byDefault} unless {@code --modulation} names another. */
    public NetworkSpec spec(PrintWriter err, Transmission byDefault) {
        Topology chosen = topology(err)
                .orElseThrow(() -> new BadInputException(
                        "give --topology: a file, or one of " + String.join(", ", Topologies.builtInNames())));
        return adjust(
                NetworkSpec.of(chosen, slots == null ? NetworkSpec.DEFAULT_SLOTS : slots),
                chosen,
                transmission.orElse(byDefault),
                true);
    }

    public NetworkSpec over(NetworkSpec base, PrintWriter err) {
        Topology chosen = topology(err).orElse(base.topology());
        return adjust(base, chosen, transmission.over(base.transmission()), !chosen.equals(base.topology()));
    }

    /** The topology that was named, which is read only once. */
    public Optional<Topology> topology(PrintWriter err) {
        if (loaded == null && topology != null) {
            loaded = Topologies.read(topology, new Warnings(err));
        }
        return Optional.ofNullable(loaded).map(LoadedTopology::topology);
    }

    private NetworkSpec adjust(NetworkSpec base, Topology chosen, Transmission table, boolean isNew) {
        if (profile != null && !PROFILES.containsKey(profile)) {
            throw new BadInputException(Names.unknown("device profile", profile, PROFILES.keySet()));
        }
        // A spec refuses a slot count that is out of range, before reservations are reckoned from it.
        int usualSlots =
                slots == null ? base.slots() : NetworkSpec.of(chosen, slots).slots();
        Map<Integer, Integer> inFile = isNew && slots == null && loaded != null ? loaded.slots() : Map.of();
        if (inFile.size() == chosen.links().size()) {
            usualSlots = Collections.max(inFile.values());
        }
        ReservationOptions.Band band = reservations.over(base, chosen, usualSlots, inFile);
        return new NetworkSpec(
                chosen,
                band.slots(),
                duplex || base.duplex(),
                window == null ? base.windowMicros() : Micros.ofSeconds(window),
                base.drive(),
                faults.over(
                        profile == null ? base.profile() : PROFILES.getOrDefault(profile, base.profile()),
                        base.profile()),
                table,
                band.reserved());
    }
}
