package io.flextwin.formats.trace;

import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** The ids of the requests that have not ended yet. */
final class LiveIds {
    private final Set<String> ids = new HashSet<>();
    private final Queue<Request> byEnd = new PriorityQueue<>(Comparator.comparingLong(Request::end));

    /** Takes the id of the next request in time, unless it is in use. */
    boolean claim(Request request) {
        while (!byEnd.isEmpty() && byEnd.element().end() <= request.time()) {
            ids.remove(byEnd.remove().id());
        }
        boolean free = ids.add(request.id());
        if (free) {
            byEnd.add(request);
        }
        return free;
    }
}
