package io.flextwin.app.cli;

import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.event.Policy;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.rsa.Rsa;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the twin decides. */
final class PolicyOptions {
    static final Policy WITHOUT_DEFRAG = Policy.of("ksp-ff", Policy.NO_DEFRAG);
    /** What a running twin does unless told otherwise. */
    static final Policy LIVE = Policy.of("fma", "df-at-ar");

    @Option(
            names = "--rsa",
            paramLabel = "NAME",
            completionCandidates = RsaNames.class,
            description =
                    "How set-ups are placed: ${COMPLETION-CANDIDATES}. The default is the strategy's own, or with no strategy ksp-ff.")
    private @Nullable String rsa;

    @Option(
            names = "--defrag",
            paramLabel = "NAME",
            completionCandidates = StrategyNames.class,
            description = "The defragmentation strategy: ${COMPLETION-CANDIDATES}, or a pair trigger+planner.")
    private @Nullable String defrag;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "A parameter of the strategy, such as ratio=0.3, interval=10 or second-rsa=mmusi. Repeat it for more.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--k", paramLabel = "N", description = "Candidate routes for each pair of nodes (5).")
    private @Nullable Integer k;

    @Option(names = "--path-order", paramLabel = "km|hops", description = "How candidates are ranked (km).")
    private @Nullable PathOrder pathOrder;

    @Option(
            names = "--move-timeout",
            paramLabel = "SECONDS",
            description = "How long devices may take to answer, in event time (600).")
    private @Nullable Double moveTimeout;

    boolean isAnyGiven() {
        return rsa != null
                || defrag != null
                || !parameters.isEmpty()
                || k != null
                || pathOrder != null
                || moveTimeout != null;
    }

    /** The base, with what was given. Another strategy brings its own RSA and drops the old one's parameters. */
    Policy over(Policy base) {
        String strategy = defrag == null ? base.defrag() : defrag;
        boolean sameStrategy = strategy.equals(base.defrag());
        String ownRsa = sameStrategy
                ? base.rsa()
                : Strategy.find(strategy).map(Strategy::rsa).orElse(WITHOUT_DEFRAG.rsa());
        Map<String, String> all = new HashMap<>(sameStrategy ? base.parameters() : Map.of());
        all.putAll(parameters);
        return new Policy(
                rsa == null ? ownRsa : rsa,
                strategy,
                all,
                k == null ? base.k() : k,
                pathOrder == null ? base.pathOrder() : pathOrder,
                moveTimeout == null ? base.moveTimeoutMicros() : Micros.ofSeconds(moveTimeout));
    }

    static final class RsaNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Rsa.PROVIDERS.names().iterator();
        }
    }

    static final class StrategyNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Strategy.names().iterator();
        }
    }
}
