package io.flextwin.producers;

import io.flextwin.core.event.Input;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Merges the set-ups of requests with the teardowns of those that were set up, as {@link Traffic#inputs} promises. */
final class SetUpsAndTeardowns implements Iterator<Input> {
    private record Live(long end, long order, String id) {}

    private final Iterator<Request> requests;
    private final Queue<Live> live =
            new PriorityQueue<>(Comparator.comparingLong(Live::end).thenComparingLong(Live::order));
    private @Nullable Request waiting;
    private long setUps;

    SetUpsAndTeardowns(Iterator<Request> requests) {
        this.requests = requests;
    }

    @Override
    public boolean hasNext() {
        return waiting != null || !live.isEmpty() || requests.hasNext();
    }

    @Override
    public Input next() {
        if (waiting == null && requests.hasNext()) {
            waiting = requests.next();
        }
        Request request = waiting;
        if (!live.isEmpty() && (request == null || live.element().end() <= request.time())) {
            Live ended = live.remove();
            return new Input.Teardown(ended.end(), ended.id());
        }
        if (request == null) {
            throw new NoSuchElementException();
        }
        waiting = null;
        live.add(new Live(request.end(), setUps++, request.id()));
        return new Input.SetUp(
                request.time(),
                request.id(),
                request.source(),
                request.destination(),
                request.slots(),
                request.gbps(),
                request.protection());
    }
}
