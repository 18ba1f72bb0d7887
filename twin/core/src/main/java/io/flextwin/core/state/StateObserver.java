package io.flextwin.core.state;

import io.flextwin.core.migration.PlanRun;
import io.flextwin.core.network.Route;

/** Hears which parts of the state a fact has touched, so that a host stores only those. {@link Meters} always change. */
public interface StateObserver {
    StateObserver NONE = new StateObserver() {};

    default void controlChanged() {}

    default void connectionChanged(String id) {}

    default void serviceChanged(String id) {}

    default void impairmentChanged(String id) {}

    default void unservedChanged(String id) {}

    /** Slots on the route's fibres may have been lit, freed, held or let go. */
    default void spectrumChanged(Route route) {}

    /** The link at that place in the topology was cut or repaired. */
    default void linkChanged(int link) {}

    default void planChanged(PlanRun run) {}
}
