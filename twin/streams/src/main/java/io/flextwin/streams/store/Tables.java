package io.flextwin.streams.store;

import io.flextwin.avro.LinkState;
import io.flextwin.core.event.Fact;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.state.Control;
import io.flextwin.core.state.Meters;
import io.flextwin.devices.Circuit;
import io.flextwin.devices.Rack;
import io.flextwin.schemas.Topics;
import io.flextwin.streams.store.Table.Kind;
import java.util.List;
import java.util.Locale;
import org.apache.kafka.common.serialization.Serdes;

/** Every key-value store. */
public final class Tables {
    /** By network. */
    public static final Table<Control> CONTROL = Table.of("control", StateCodecs.CONTROL, Kind.PLAIN);
    /** By network. */
    public static final Table<Meters> METERS = Table.of("meters", StateCodecs.METERS, Kind.HOT);
    /** By network and connection. */
    public static final Table<Connection> CONNECTIONS = Table.of("connections", StateCodecs.CONNECTION, Kind.PLAIN);
    /** By network and service. */
    public static final Table<Service> SERVICES = Table.of("services", StateCodecs.SERVICE, Kind.PLAIN);
    /** By network and connection or service: the latest word on each that is below its rate. */
    public static final Table<Fact.RateChanged> IMPAIRED = Table.of("impaired", StateCodecs.IMPAIRMENT, Kind.PLAIN);
    /** By network and set-up: the number of the fact that left it unserved. */
    public static final Table<Long> UNSERVED = new Table<>("unserved", serdes -> Serdes.Long(), Kind.PLAIN);
    /** By {@link #planKey}. */
    public static final Table<PlanStatus> PLANS = Table.of("plans", StateCodecs.PLAN, Kind.PERSISTENT);
    /** By network and fibre. */
    public static final Table<LinkState> LINKS = Table.of("links", Topics.LINK_STATE.codec(), Kind.HOT);
    /** By network. */
    public static final Table<Rack> RACKS = Table.of("racks", DeviceCodecs.RACK, Kind.PERSISTENT);
    /** By network and connection. */
    public static final Table<Circuit> CIRCUITS = Table.of("circuits", DeviceCodecs.CIRCUIT, Kind.PLAIN);
    /** By reason: how many records of this partition went to dead letters. */
    public static final Table<Long> REJECTIONS = new Table<>("rejections", serdes -> Serdes.Long(), Kind.PLAIN);

    public static final List<Table<?>> OF_DEVICES = List.of(RACKS, CIRCUITS, REJECTIONS);
    public static final List<Table<?>> OF_TWIN = List.of(
            CONTROL, METERS, CONNECTIONS, SERVICES, IMPAIRED, UNSERVED, PLANS, LINKS, RACKS, CIRCUITS, REJECTIONS);

    private Tables() {}

    /** Padded, so that keys sort as ids do. */
    public static String planKey(String network, long plan) {
        return Table.key(network, String.format(Locale.ROOT, "%019d", plan));
    }
}
