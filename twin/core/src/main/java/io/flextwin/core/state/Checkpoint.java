package io.flextwin.core.state;

import io.flextwin.core.event.Fact;
import io.flextwin.core.migration.PlanStatus;
import io.flextwin.core.protection.Service;
import io.flextwin.core.spectrum.Connection;
import java.util.List;
import java.util.Map;

/**
 * A network's whole state as values, from which {@link TwinState} is restored.
 *
 * @param connections oldest first
 * @param unserved the set-ups that were not served and not yet torn down: each id with the number of its fact
 * @param plans the running plans, oldest first
 */
public record Checkpoint(
        Control control,
        Meters meters,
        List<Connection> connections,
        Map<String, Long> unserved,
        List<PlanStatus> plans,
        List<Service> services,
        List<Fact.RateChanged> impaired) {}
