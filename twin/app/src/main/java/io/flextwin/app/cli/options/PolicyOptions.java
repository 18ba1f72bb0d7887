package io.flextwin.app.cli.options;

import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.network.PathOrder;
import io.flextwin.core.rsa.Rsa;
import io.flextwin.core.rsa.ZoneBased;
import io.flextwin.formats.route.RouteFile;
import io.flextwin.formats.text.TextFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how the twin decides. */
public final class PolicyOptions {
    /** What a simulation does unless told otherwise. */
    public static final Policy SIMULATED = Policy.of(Strategy.rsaOf(Strategy.DEFAULT), Strategy.DEFAULT);
    /** The same for a running twin, whose traffic does not wait for a solver. */
    public static final Policy LIVE = SIMULATED.with(SolverDrive.WORKER);

    private static final String ZONES = ZoneBased.ZONES;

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
            description =
                    "The defragmentation strategy: ${COMPLETION-CANDIDATES}, or a pair trigger+planner (hitless).")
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

    @Option(
            names = "--routes",
            paramLabel = "FILE",
            description = "Candidate routes, one a line, in place of the k shortest for the pairs that it lists.")
    private @Nullable Path routesFile;

    @Mixin
    private LimitOptions limits;

    public boolean isAnyGiven() {
        return limits.isAnyGiven()
                || routesFile != null
                || rsa != null
                || defrag != null
                || !parameters.isEmpty()
                || k != null
                || pathOrder != null
                || moveTimeout != null;
    }

    /** The base, with what was given. Another strategy brings its own RSA and drops the old one's parameters. */
    public Policy over(Policy base) {
        String strategy = defrag == null ? base.defrag() : defrag;
        boolean sameStrategy = strategy.equals(base.defrag());
        String ownRsa = sameStrategy ? base.rsa() : Strategy.rsaOf(strategy);
        Map<String, String> all = new HashMap<>(sameStrategy ? base.parameters() : Map.of());
        String chosenRsa = rsa == null ? ownRsa : rsa;
        all.putAll(parameters);
        if (!usesZones(chosenRsa, all) && !parameters.containsKey(ZONES)) {
            all.remove(ZONES);
        }
        return new Policy(
                chosenRsa,
                strategy,
                all,
                k == null ? base.k() : k,
                pathOrder == null ? base.pathOrder() : pathOrder,
                moveTimeout == null ? base.moveTimeoutMicros() : Micros.ofSeconds(moveTimeout),
                limits.over(base.limits()),
                base.solver(),
                routesFile == null ? base.routes() : read(routesFile));
    }

    /** The same, with a zone for each of the traffic's widths if an RSA has zones and none were named. */
    public Policy over(Policy base, Supplier<String> widths) {
        Policy policy = over(base);
        return usesZones(policy.rsa(), policy.parameters())
                        && !policy.parameters().containsKey(ZONES)
                ? policy.with(ZONES, widths.get())
                : policy;
    }

    private static List<List<String>> read(Path routes) {
        try (TextFile file = TextFile.open(routes)) {
            return RouteFile.read(file);
        }
    }

    private static boolean usesZones(String rsa, Map<String, String> parameters) {
        return rsa.endsWith("-zba") || parameters.getOrDefault("second-rsa", "").endsWith("-zba");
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
