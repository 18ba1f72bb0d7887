package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.TokenOption;
import io.flextwin.app.run.Station;
import io.flextwin.core.BadInputException;
import io.flextwin.schemas.NetworkIds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;

/** Reads a running twin's routes. */
record TwinClient(String address, String network, TokenOption token) {
    static final String DEFAULT_ADDRESS = "http://" + Station.LOOPBACK + ":" + Station.HTTP_PORT;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    static boolean isAddress(String text) {
        return text.matches("(?i)https?://.+");
    }

    /** The body of a route under the network's. */
    String get(String route) throws InterruptedException {
        if (!isAddress(address)) {
            throw new BadInputException(
                    "a twin's address is a URL such as " + DEFAULT_ADDRESS + ", unlike '" + address + "'");
        }
        try {
            URI url = URI.create(address).resolve("/api/networks/" + NetworkIds.require(network) + route);
            HttpRequest.Builder request = HttpRequest.newBuilder(url).timeout(PATIENCE);
            Optional.ofNullable(token.value()).ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() != 200) {
                throw new BadInputException(url + " answers " + answer.statusCode() + ": "
                        + answer.body().lines().findFirst().orElse(""));
            }
            return answer.body();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("'" + address + "' is no URL: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException("no twin answers at " + address, e);
        }
    }
}
