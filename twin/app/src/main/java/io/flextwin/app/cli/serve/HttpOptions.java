package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.options.TokenOption;
import io.flextwin.app.server.Access;
import io.flextwin.app.station.Station;
import io.flextwin.core.BadInputException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the page and the API listen, and for whom. */
final class HttpOptions {
    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (8080); 0 takes a free one.")
    private int port = Station.HTTP_PORT;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where HTTP listens (127.0.0.1). Any address beyond loopback needs a token.")
    private String host = Station.LOOPBACK;

    @Mixin
    private TokenOption token;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A name that the twin is called by, such as a proxy's. Repeat it for more.")
    private List<String> allowedHosts = new ArrayList<>();

    /** {@code advertised} is null unless other instances are to use another address than the one listened on. */
    Station.Http settings(@Nullable URI advertised) {
        if (advertised != null
                && (!"http".equals(advertised.getScheme())
                        || advertised.getHost() == null
                        || advertised.getPort() < 0)) {
            throw new BadInputException(
                    "--advertise is a URL with a port, such as http://twin-0:8080, unlike '" + advertised + "'");
        }
        List<String> hosts = new ArrayList<>(allowedHosts);
        if (advertised != null && !hosts.isEmpty()) {
            hosts.add(advertised.getHost());
        }
        return new Station.Http(host, port, new Access(token.value(), hosts), advertised);
    }
}
