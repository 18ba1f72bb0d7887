package io.flextwin.app.cli.operate;

import io.flextwin.app.cli.options.TokenOption;
import io.flextwin.app.station.Station;
import io.flextwin.core.BadInputException;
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
            URI url = api().resolve("networks/" + network + route);
            HttpRequest.Builder request = HttpRequest.newBuilder(url).timeout(PATIENCE);
            Optional.ofNullable(token.value()).ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() != 200) {
                String problem = url + " answers " + answer.statusCode() + ": "
                        + answer.body().lines().findFirst().orElse("");
                throw answer.statusCode() < 500 ? new BadInputException(problem) : new IllegalStateException(problem);
            }
            return answer.body();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("'" + address + "' is no URL: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException("no twin answers at " + address, e);
        }
    }

    /** The address may have a proxy's prefix, and may be that of the page or of any route. */
    private URI api() {
        URI given = URI.create(address);
        return given.resolve(given.getRawPath().replaceFirst("/api/networks(/.*)?$|(/api)?/*$", "") + "/api/");
    }
}
