package io.flextwin.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flextwin.core.BadInputException;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.UnauthorizedResponse;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Who may use a server. Without a token it must be out of reach of other machines, and of other web sites too: those can
 * make a browser send requests to 127.0.0.1, under their own origin or, by rebinding their name, their own host.
 */
public final class Access {
    public static final Access LOCAL = new Access(null, Set.of());

    private static final int SHORTEST_TOKEN = 16;
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

    /** No name is rebound to these, and other instances call by them. */
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final @Nullable String token;
    private final Set<String> hosts;

    /** {@code hosts} are the names that it may be called by beside loopback's; with a token and none, any. */
    public Access(@Nullable String token, Collection<String> hosts) {
        if (token != null && (token.length() < SHORTEST_TOKEN || !token.matches("[!-~]+"))) {
            throw new BadInputException("a token has at least " + SHORTEST_TOKEN
                    + " ASCII characters and no blank; 'openssl rand -hex 24' makes one");
        }
        this.token = token;
        this.hosts = hosts.stream().map(Access::withoutPort).collect(Collectors.toUnmodifiableSet());
    }

    void requireFitFor(Endpoint endpoint) {
        if (token == null && !endpoint.address().isLoopbackAddress()) {
            throw new BadInputException("listening on " + endpoint.address().getHostAddress()
                    + " needs a token, as other machines could drive the twin; set FLEXTWIN_TOKEN");
        }
    }

    /** Throws unless the request is for this server and from its own page, or from no page. */
    void checkOrigin(Context request) {
        String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String name = withoutPort(host);
        if (!LOOPBACK.matcher(name).matches()
                && !hosts.contains(name)
                && (token == null || !(hosts.isEmpty() || ADDRESS.matcher(name).matches()))) {
            throw new ForbiddenResponse("this server does not answer to the name '" + name + "'; see --allow-host");
        }
        String origin = request.header("Origin");
        String authority =
                origin == null ? host : origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
        // Behind a proxy the page's origin is the public name, whatever host the proxy asks for.
        if (!authority.equals(host) && !hosts.contains(withoutPort(authority))) {
            throw new ForbiddenResponse("requests from other web sites are refused");
        }
        String site = Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "none");
        boolean followsLink =
                request.method().equals(HandlerType.GET) && request.path().equals("/");
        if (site.matches("cross-site|same-site") && !followsLink) {
            throw new ForbiddenResponse("requests from other web sites are refused");
        }
    }

    /** Throws unless the request has the token, if there is one. */
    public void checkToken(Context request) {
        String given =
                Objects.requireNonNullElse(request.header("Authorization"), "").replaceFirst("(?i)^bearer +", "");
        if (token != null && !MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new UnauthorizedResponse("this needs the header 'Authorization: Bearer TOKEN' with the twin's token");
        }
    }

    private static String withoutPort(String host) {
        return host.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "");
    }
}
