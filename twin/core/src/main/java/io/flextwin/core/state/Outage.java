package io.flextwin.core.state;

import io.flextwin.core.event.Fact;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The links that are down, and what suffers from that. */
public final class Outage {
    private final Map<String, Fact.RateChanged> impaired = new TreeMap<>();
    private final StateObserver observer;
    private Set<Integer> links;

    Outage(Set<Integer> links, List<Fact.RateChanged> impaired, StateObserver observer) {
        this.links = Collections.unmodifiableSet(new TreeSet<>(links));
        this.observer = observer;
        impaired.forEach(change -> this.impaired.put(change.id(), change));
    }

    /** By their place in the topology. */
    public Set<Integer> links() {
        return links;
    }

    /** The latest word on each connection or service that is below its rate, by id. */
    public Map<String, Fact.RateChanged> impaired() {
        return Collections.unmodifiableMap(impaired);
    }

    public boolean isOver() {
        return links.isEmpty() && impaired.isEmpty();
    }

    void apply(Fact.OfOutage fact) {
        if (fact instanceof Fact.LinkCut cut) {
            change(cut.link(), true);
        } else if (fact instanceof Fact.LinkRepaired repaired) {
            change(repaired.link(), false);
        } else if (fact instanceof Fact.RateChanged change) {
            impaired.compute(change.id(), (id, old) -> change.status().isWhole() ? null : change);
            observer.impairmentChanged(change.id());
        }
    }

    /** For what is torn down. */
    void forget(String id) {
        if (!impaired.isEmpty() && impaired.remove(id) != null) {
            observer.impairmentChanged(id);
        }
    }

    private void change(int link, boolean down) {
        Set<Integer> changed = new TreeSet<>(links);
        changed.remove(link);
        if (down) {
            changed.add(link);
        }
        links = Collections.unmodifiableSet(changed);
        observer.linkChanged(link);
        observer.controlChanged();
    }
}
