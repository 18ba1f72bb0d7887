package io.flextwin.producers;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.protection.Protection;
import io.flextwin.formats.text.Times;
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

    /** The same requests under other ids, for a network that has already seen traffic. */
    public static Iterator<Request> prefixed(Iterator<Request> requests, String idPrefix) {
        return idPrefix.isEmpty()
                ? requests
                : stream(requests)
                        .map(request -> request.withId(idPrefix + request.id()))
                        .iterator();
    }

    /** The same inputs, so many microseconds later. */
    public static Iterator<Input> later(Iterator<Input> inputs, long offset) {
        return stream(inputs).map(input -> shift(input, offset)).iterator();
    }

    private static Input shift(Input input, long offset) {
        if (offset > Micros.MAX_TIME - input.time()) {
            throw Times.pastTheLatest(Times.format(input.time()) + ", shifted by " + Times.seconds(offset) + " s,");
        }
        return Inputs.at(input, input.time() + offset);
    }

    private static <T> Stream<T> stream(Iterator<T> items) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }
}
