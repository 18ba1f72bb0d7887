package io.flextwin.streams.store;

import io.flextwin.avro.LinkState;
import io.flextwin.avro.StoredControl;
import io.flextwin.avro.StoredUnserved;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.devices.Circuit;
import io.flextwin.devices.Rack;
import io.flextwin.schemas.Codec;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.store.Table.Kind;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.serialization.Serdes;

/** Every key-value store. */
public final class Tables {
    /** By network. */
    public static final Table<NetworkInfo> DEFINITIONS = Table.of("definitions", Topics.NETWORKS.codec(), Kind.PLAIN);

    /** By network. */
    public static final Table<StoredControl> CONTROL = Table.of("control", Codec.of(StoredControl.class), Kind.PLAIN);

    /** By network. */
    public static final Table<Progress> PROGRESS = Table.of("progress", StateCodecs.PROGRESS, Kind.PLAIN);

    public static final Table<Optional<Connection>> CONNECTIONS =
            Table.ofRows("connections", StateCodecs.CONNECTION, Kind.PLAIN);

    public static final Table<Optional<Service>> SERVICES = Table.ofRows("services", StateCodecs.SERVICE, Kind.PLAIN);

    /** The latest word on each connection or service that is below its rate. */
    public static final Table<Optional<Fact.RateChanged>> IMPAIRED =
            Table.ofRows("impaired", StateCodecs.IMPAIRMENT, Kind.PLAIN);

    public static final Table<Optional<StoredUnserved>> UNSERVED =
            Table.ofRows("unserved", Codec.of(StoredUnserved.class), Kind.PLAIN);

    public static final Table<Optional<PlanStatus>> RUNNING =
            Table.ofRows("running-plans", StateCodecs.PLAN, Kind.PLAIN);

    /** By {@link #planKey}: the plans that have ended or were only advised. */
    public static final Table<KeptPlan> PLANS = Table.of("plans", StateCodecs.KEPT_PLAN, Kind.PLAIN);

    /** By network and the sender's key. */
    public static final Table<Receipt> RECEIPTS = Table.of("receipts", StateCodecs.RECEIPT, Kind.PLAIN);

    /** By network and fibre. */
    public static final Table<LinkState> LINKS = Table.of("links", Topics.LINK_STATE.codec(), Kind.DERIVED);

    /** By network. */
    public static final Table<Rack> RACKS = Table.of("racks", DeviceCodecs.RACK, Kind.PLAIN);

    public static final Table<Optional<Circuit>> CIRCUITS = Table.ofRows("circuits", DeviceCodecs.CIRCUIT, Kind.PLAIN);

    /** See {@link Rejections}. */
    public static final Table<Long> REJECTIONS = new Table<>("rejections", serdes -> Serdes.Long(), Kind.PERSISTENT);

    public static final List<Table<?>> OF_DEVICES = List.of(RACKS, CIRCUITS, REJECTIONS);

    public static final List<Table<?>> OF_TWIN = List.of(
            DEFINITIONS,
            CONTROL,
            PROGRESS,
            CONNECTIONS,
            SERVICES,
            IMPAIRED,
            UNSERVED,
            RUNNING,
            PLANS,
            RECEIPTS,
            LINKS,
            RACKS,
            CIRCUITS,
            REJECTIONS);

    /** How many of a network's latest plans can be queried. */
    public static final int PLANS_KEPT = 500;

    private Tables() {}

    /** A plan takes the place of the one {@value #PLANS_KEPT} before it. */
    public static String planKey(String network, long plan) {
        return Table.key(network, String.valueOf(plan % PLANS_KEPT));
    }
}
