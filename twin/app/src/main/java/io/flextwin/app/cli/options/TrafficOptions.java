package io.flextwin.app.cli.options;

import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.run.Feed;
import io.flextwin.app.run.ZoneWidths;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.Inputs;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.formats.trace.Scene;
import io.flextwin.formats.trace.TraceReader;
import io.flextwin.producers.Request;
import io.flextwin.producers.Traffic;
import java.util.Iterator;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which inputs come: a trace or Poisson requests, how many, and any cuts among them. */
public final class TrafficOptions {
    @Mixin
    private TraceOption trace;

    @Mixin
    private PoissonOptions poisson;

    @Option(names = "--requests", paramLabel = "N", description = "Stop after so many requests.")
    private @Nullable Long requests;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of Poisson traffic and of cuts (1).")
    private long seed = 1;

    @Mixin
    private CutOptions cuts;

    public TraceOption trace() {
        return trace;
    }

    public long seed() {
        return seed;
    }

    public boolean isGiven() {
        return trace.isGiven() || poisson.isGiven();
    }

    public boolean isEndless() {
        return poisson.isEndless() && requests == null;
    }

    /** Whether another seed gives other inputs. */
    public boolean isRandom() {
        return !trace.isGiven() || cuts.isGiven();
    }

    /** Keeps the made-up ids of runs apart that have other seeds or starts. */
    public String idPrefix(long start) {
        return trace.isGiven() && start == 0 ? "" : seed + "-" + start / Micros.SECOND + "-";
    }

    /** The widths that will be asked for, as a list for the zones of a zone-based RSA. */
    public String widths(NetworkSpec spec) {
        if (poisson.hasRates()) {
            throw ZoneWidths.unknownForRates();
        }
        if (!trace.isGiven() || trace.isStream() || poisson.widths().isPresent()) {
            return poisson.widths().orElse(ZoneWidths.DEFAULT);
        }
        try (Feed feed = open(new Scene(spec, Set.of(), true, "", warning -> {}), 0)) {
            return ZoneWidths.of(feed);
        }
    }

    /** Opens the traffic, with {@code extra} more requests than {@code --requests} asks for. */
    public Feed open(Scene scene, long extra) {
        return open(scene, extra, seed);
    }

    /** The same with another seed. Several threads may call it at once. */
    public Feed open(Scene scene, long extra, long ownSeed) {
        check();
        long most = requests == null ? Long.MAX_VALUE : requests + extra;
        UnaryOperator<Iterator<Input>> withCuts = cuts.merger(scene.topology(), ownSeed);
        if (trace.isGiven()) {
            TraceReader reader = TraceReader.open(trace.open(), scene, most);
            return new Feed(withCuts.apply(reader), reader::close);
        }
        Iterator<Request> made = Traffic.first(poisson.requests(scene, ownSeed, requests != null), most);
        return new Feed(withCuts.apply(Traffic.inputs(Traffic.prefixed(made, scene.idPrefix()))), () -> {});
    }

    /** Refuses what a live stream, which is passed on as it is, cannot do. */
    public void checkLive() {
        check();
        if (requests != null || cuts.isGiven()) {
            throw new BadInputException(
                    "--requests and --cuts-per-day are for files and Poisson traffic, not a stream");
        }
    }

    /** How many requests will come, if that can be known. A trace is read through, which also finds its mistakes. */
    public OptionalLong count(Scene scene, long extra) {
        check();
        if (poisson.isEndless() && requests != null) {
            return OptionalLong.of(requests + extra);
        }
        if (isEndless() || trace.isStream()) {
            return OptionalLong.empty();
        }
        long count = 0;
        try (Feed feed = open(scene.withoutWarnings(), extra)) {
            while (feed.hasNext()) {
                Stop.check();
                count += Inputs.isSetUp(feed.next()) ? 1 : 0;
            }
        }
        return OptionalLong.of(count);
    }

    private void check() {
        poisson.check(trace.isGiven());
        if (requests != null && requests < 1) {
            throw new BadInputException("--requests is at least 1, not " + requests);
        }
    }
}
