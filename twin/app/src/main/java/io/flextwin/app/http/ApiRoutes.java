package io.flextwin.app.http;

import io.flextwin.app.server.Access;
import io.flextwin.streams.store.TwinQueries;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.NotFoundResponse;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Adds the routes under {@code /api}. All need the token, and those of a network are answered where it lives. */
record ApiRoutes(RoutesConfig routes, Access access, Supplier<Served> served) {
    /** Gives the body of an answer. */
    interface Answer<T> {
        Object to(T call) throws InterruptedException;
    }

    void get(String path, BiFunction<Context, Served, Object> answer) {
        routes.get("/api" + path, request -> {
            access.checkToken(request);
            request.header("Cache-Control", "no-store").json(answer.apply(request, served.get()));
        });
    }

    void getOfNetwork(String path, Answer<Call> answer) {
        ofNetwork(HandlerType.GET, path, answer);
    }

    void ofNetwork(HandlerType method, String path, Answer<Call> answer) {
        routes.addHttpHandler(method, "/api/networks/{network}" + path, request -> {
            access.checkToken(request);
            request.header("Cache-Control", "no-store");
            Served now = served.get();
            String id = request.pathParam("network");
            if (!now.peers().forward(id, request)) {
                TwinQueries.Summary network = now.queries()
                        .network(id)
                        .orElseThrow(() -> new NotFoundResponse("there is no network '" + id + "'"));
                request.json(answer.to(new Call(request, now, network)));
            }
        });
    }
}
