package io.flextwin.app.http;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkInfo;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.state.Checkpoint;
import io.flextwin.producers.Clock;
import io.flextwin.producers.LiveTime;
import io.flextwin.schemas.NetworkLookup;
import io.flextwin.streams.store.KeptPlan;
import io.flextwin.streams.store.Tables;
import io.flextwin.streams.store.TwinQueries;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A request about a network of this instance. */
record Call(Context request, Served served, TwinQueries.Summary network) {
    static final int LARGEST_BODY = 4 << 20;

    private static final int PARTS_DRAINED = 16;

    static byte[] bodyOf(Context request) {
        try {
            InputStream stream = request.req().getInputStream();
            byte[] body = stream.readNBytes(LARGEST_BODY + 1);
            if (body.length > LARGEST_BODY) {
                // A client that is cut off while it is sending never reads why.
                for (int part = 0; part < PARTS_DRAINED; part++) {
                    if (stream.readNBytes(body, 0, body.length) == 0) {
                        break;
                    }
                }
                throw new HttpResponseException(413, "a request's body has at most " + LARGEST_BODY + " bytes");
            }
            return body;
        } catch (IOException e) {
            throw new BadInputException("the request's body cannot be read: " + e.getMessage(), e);
        }
    }

    String id() {
        return network.id();
    }

    NetworkSpec spec() {
        return network.control().spec();
    }

    TwinQueries queries() {
        return served.queries();
    }

    Checkpoint checkpoint() {
        return queries().checkpoint(id()).orElseThrow();
    }

    /** The plan that the path names. */
    KeptPlan plan() {
        long plan = number("a plan's id", request.pathParam("id"));
        return queries()
                .plan(id(), plan)
                .orElseThrow(() ->
                        new NotFoundResponse("there is no plan " + plan + " among the last " + Tables.PLANS_KEPT));
    }

    long parameter(String name, long byDefault) {
        String text = request.queryParam(name);
        return text == null ? byDefault : number(name, text);
    }

    boolean flag(String name) {
        String text = Objects.requireNonNullElse(request.queryParam(name), "false");
        if (!text.matches("|true|false|1|0")) {
            throw new BadInputException(name + " is true or false, not '" + text + "'");
        }
        return text.matches("|true|1");
    }

    /** The time of an event that comes without one. */
    long liveTime() throws InterruptedException {
        long clock = network.meters().clock();
        return LiveTime.of(clock == 0 ? clockOnceCaughtUp() : clock, Clock.now());
    }

    /** The first traffic decides between simulated and calendar time, and may still be on its way to the stores. */
    private long clockOnceCaughtUp() throws InterruptedException {
        long pending = NetworkLookup.find(served.history().cluster(), id())
                .map(NetworkInfo::time)
                .orElse(0L);
        return Math.max(
                pending, queries().network(id()).orElse(network).meters().clock());
    }

    /** A command is no traffic, so it does not start the clock of a network that has had none. */
    long timeOfCommand() {
        long clock = network.meters().clock();
        return clock == 0 ? 0 : LiveTime.of(clock, Clock.now());
    }

    private static long number(String what, String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw new BadInputException(what + " is a whole number from 0, not '" + text + "'");
        }
        return Long.parseLong(text);
    }
}
