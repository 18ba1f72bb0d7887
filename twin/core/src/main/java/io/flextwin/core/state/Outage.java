package io.flextwin.core.state;

import io.flextwin.core.event.Fact;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The links that are down, and what suffers from that.
 *
 * @param links by their place in the topology
 * @param impaired the latest word on each connection or service that is below its rate, by id
 */
public record Outage(Set<Integer> links, Map<String, Fact.RateChanged> impaired) {
    static final Outage NONE = new Outage(Set.of(), Map.of());

    public Outage {
        links = Collections.unmodifiableSet(new TreeSet<>(links));
        impaired = Collections.unmodifiableMap(new TreeMap<>(impaired));
    }

    public boolean isOver() {
        return links.isEmpty() && impaired.isEmpty();
    }

    Outage with(int link, boolean down) {
        Set<Integer> changed = new HashSet<>(links);
        changed.remove(link);
        if (down) {
            changed.add(link);
        }
        return new Outage(changed, impaired);
    }

    Outage after(Fact.RateChanged change) {
        if (change.status().isWhole()) {
            return without(change.id());
        }
        Map<String, Fact.RateChanged> changed = new TreeMap<>(impaired);
        changed.put(change.id(), change);
        return new Outage(links, changed);
    }

    Outage without(String id) {
        Map<String, Fact.RateChanged> changed = new TreeMap<>(impaired);
        changed.remove(id);
        return new Outage(links, changed);
    }
}
