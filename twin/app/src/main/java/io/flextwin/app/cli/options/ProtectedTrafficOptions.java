package io.flextwin.app.cli.options;

import io.flextwin.core.BadInputException;
import io.flextwin.core.protection.Protection;
import io.flextwin.producers.Request;
import io.flextwin.producers.Traffic;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which Poisson requests are protected, and how. */
final class ProtectedTrafficOptions {
    @Option(
            names = "--protect",
            paramLabel = "SCHEME",
            description = "Protect Poisson requests in Gb/s by dpp, dpp-s, pdpp or pdpp-s.")
    private @Nullable String scheme;

    @Option(
            names = "--beta",
            paramLabel = "X",
            description = "The share of its rate that a request may lose in a cut, with dpp-s or pdpp-s (0).")
    private @Nullable Double beta;

    @Option(names = "--protected-share", paramLabel = "P", description = "The share of requests to protect (1).")
    private @Nullable Double share;

    boolean isAnyGiven() {
        return scheme != null || beta != null || share != null;
    }

    Iterator<Request> applyTo(Iterator<Request> requests, long seed) {
        if (!isAnyGiven()) {
            return requests;
        }
        if (scheme == null) {
            throw new BadInputException("--beta and --protected-share need --protect SCHEME");
        }
        Protection protection = new Protection(Protection.Scheme.named(scheme), beta == null ? 0 : beta);
        return Traffic.protect(requests, protection, share == null ? 1 : share, seed);
    }
}
