package io.flextwin.core.state;

import io.flextwin.core.protection.Service;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The protected services, and how many of them ride on each lightpath. */
final class Services {
    private final Map<String, Service> byId = new TreeMap<>();
    private final Map<String, Integer> riders = new HashMap<>();

    Collection<Service> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    @Nullable
    Service find(String id) {
        return byId.isEmpty() ? null : byId.get(id);
    }

    boolean isRidden(String lightpath) {
        return !riders.isEmpty() && riders.containsKey(lightpath);
    }

    void add(Service service) {
        byId.put(service.id(), service);
        service.lightpaths().forEach(lightpath -> riders.merge(lightpath, 1, Integer::sum));
    }

    void remove(String id) {
        Service service = byId.remove(id);
        if (service == null) {
            throw new IllegalStateException("there is no service '" + id + "'");
        }
        service.lightpaths()
                .forEach(lightpath -> riders.computeIfPresent(lightpath, (key, count) -> count > 1 ? count - 1 : null));
    }
}
