package io.flextwin.app.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.core.BadInputException;
import io.flextwin.streams.store.TwinQueries;
import io.javalin.http.Context;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.streams.state.HostInfo;

/** Lets any instance answer for any network, by asking the one that has it. */
final class Peers {
    /** Marks a request that must not be passed on again. */
    private static final String FORWARDED = "Flextwin-Forwarded";

    private static final List<String> PASSED_ON = List.of("Authorization", "Content-Type", Receipting.IDEMPOTENCY_KEY);
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final TwinQueries queries;
    private final HostInfo self;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();

    Peers(TwinQueries queries, String address) {
        this.queries = queries;
        this.self = HostInfo.buildFromEndpoint(address);
    }

    /** Answers the request from another instance and says so, unless the network belongs here. */
    boolean forward(String network, Context request) {
        HostInfo owner = queries.whereIs(network).activeHost();
        if (owner.equals(self)) {
            return false;
        }
        if (request.header(FORWARDED) != null) {
            throw new ServiceUnavailableResponse("the network '" + network + "' is moving between instances");
        }
        HttpResponse<byte[]> answer = ask(owner, request);
        answer.headers().firstValue("Retry-After").ifPresent(seconds -> request.header("Retry-After", seconds));
        request.status(answer.statusCode()).contentType("application/json").result(answer.body());
        return true;
    }

    /** The items of the lists with which the other instances answer the same request. */
    List<JsonNode> gather(Context request) {
        List<JsonNode> items = new ArrayList<>();
        for (HostInfo peer : request.header(FORWARDED) == null ? queries.instances() : List.<HostInfo>of()) {
            if (!peer.equals(self)) {
                HttpResponse<byte[]> answer = ask(peer, request);
                if (answer.statusCode() != 200) {
                    throw unavailable(peer, "it answers " + answer.statusCode());
                }
                try {
                    JSON.readTree(answer.body()).forEach(items::add);
                } catch (IOException e) {
                    throw unavailable(peer, e.toString());
                }
            }
        }
        return items;
    }

    private HttpResponse<byte[]> ask(HostInfo peer, Context request) {
        String query = request.queryString() == null ? "" : "?" + request.queryString();
        try {
            HttpRequest.Builder copy = HttpRequest.newBuilder(URI.create(
                            "http://" + authority(peer) + request.req().getRequestURI() + query))
                    .timeout(PATIENCE)
                    .header(FORWARDED, "true")
                    .method(request.req().getMethod(), HttpRequest.BodyPublishers.ofByteArray(Call.bodyOf(request)));
            PASSED_ON.forEach(
                    name -> Optional.ofNullable(request.header(name)).ifPresent(value -> copy.header(name, value)));
            return client.send(copy.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IllegalArgumentException e) {
            throw new BadInputException("the request has a character that must be escaped", e);
        } catch (IOException e) {
            throw unavailable(peer, e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable(peer, "this instance is stopping");
        }
    }

    private static String authority(HostInfo peer) {
        return (peer.host().contains(":") ? "[" + peer.host() + "]" : peer.host()) + ":" + peer.port();
    }

    private static ServiceUnavailableResponse unavailable(HostInfo peer, String why) {
        return new ServiceUnavailableResponse("the instance at " + authority(peer) + " cannot be asked: " + why);
    }
}
