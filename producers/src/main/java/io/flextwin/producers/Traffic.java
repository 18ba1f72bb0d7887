package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.protection.Protection;
import io.flextwin.formats.trace.Request;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Lazy steps from requests, which come in time order, to the twin's inputs. */
public final class Traffic {
    private Traffic() {}

    /**
     * A set-up and a teardown for every request, in time order. At equal times teardowns go first, in the order of
     * their set-ups, but none goes before its own. Only the live requests are held.
     */
    public static Iterator<Input> inputs(Iterator<Request> requests) {
        return new SetUpsAndTeardowns(requests);
    }

    public static Iterator<Request> first(Iterator<Request> requests, long count) {
        if (count < 0) {
            throw new BadInputException("a number of requests is 0 or more, not " + count);
        }
        return stream(requests).limit(count).iterator();
    }

    /** The same requests, which give rates, each protected with the probability {@code share}. */
    public static Iterator<Request> protect(
            Iterator<Request> requests, Protection protection, double share, long seed) {
        if (!(share >= 0 && share <= 1)) {
            throw new BadInputException("the protected share is from 0 to 1, not " + share);
        }
        SplitMix64 random = SplitMix64.forPurpose(seed, "protection");
        return stream(requests)
                .map(request -> random.nextFraction() < share ? request.withProtection(protection) : request)
                .iterator();
    }

    /** The requests that arrive before a time. The first that does not is consumed too. */
    public static Iterator<Request> before(Iterator<Request> requests, long time) {
        return stream(requests).takeWhile(request -> request.time() < time).iterator();
    }

    /** The requests that arrive at a time or later. */
    public static Iterator<Request> from(Iterator<Request> requests, long time) {
        return stream(requests).dropWhile(request -> request.time() < time).iterator();
    }

    /** Some inputs, and then the rest. */
    public static Iterator<Input> following(List<Input> first, Iterator<Input> rest) {
        return first.isEmpty()
                ? rest
                : Stream.concat(first.stream(), stream(rest)).iterator();
    }

    /** The inputs that are later than a time. */
    public static Iterator<Input> after(Iterator<Input> inputs, long time) {
        return stream(inputs).dropWhile(input -> input.time() <= time).iterator();
    }

    /** The same requests at a later time and under other ids, for a network that has already seen traffic. */
    public static Iterator<Request> shifted(Iterator<Request> requests, long offsetMicros, String idPrefix) {
        return stream(requests)
                .map(request -> shift(request, offsetMicros, idPrefix))
                .iterator();
    }

    /** The requests {@linkplain #shifted shifted} just so far that the first does not come before {@code start}. */
    public static Iterator<Request> notBefore(Iterator<Request> requests, long start, String idPrefix) {
        if (!requests.hasNext()) {
            return requests;
        }
        Request first = requests.next();
        return shifted(
                Stream.concat(Stream.of(first), stream(requests)).iterator(),
                Math.max(0, start - first.time()),
                idPrefix);
    }

    private static Request shift(Request request, long offset, String idPrefix) {
        if (offset < -request.time() || offset > Micros.MAX_TIME - request.end()) {
            throw new BadInputException("request " + request.id() + ", shifted by " + Micros.toSeconds(offset)
                    + " s, falls outside the times from 0 to " + Micros.MAX_TIME / Micros.SECOND + " s");
        }
        return new Request(
                idPrefix + request.id(),
                request.time() + offset,
                request.holding(),
                request.source(),
                request.destination(),
                request.slots(),
                request.gbps(),
                request.protection());
    }

    private static <T> Stream<T> stream(Iterator<T> items) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }
}
