package io.flextwin.app.cli;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.network.Topology;
import io.flextwin.core.rsa.ZoneBased;
import io.flextwin.formats.trace.Request;
import io.flextwin.formats.trace.TraceReader;
import io.flextwin.producers.Day;
import io.flextwin.producers.LoadCurve;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Rates;
import io.flextwin.producers.Sizes;
import io.flextwin.producers.Traffic;
import io.flextwin.producers.Widths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which requests come: a trace, a steady load, or days of a load that rises and falls. */
final class TrafficOptions {
    static final String DEFAULT_WIDTHS = "1-16";
    private static final double MOST_DAYS = 36_500;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "A CSV file with the columns time,holding,source,destination and slots or gbps.")
    private @Nullable Path trace;

    @Option(names = "--load", paramLabel = "ERLANGS", description = "Poisson traffic at a steady load.")
    private @Nullable Double load;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "Poisson traffic over so many standard days, for widths 1-16, 1-10 or 1-6.")
    private @Nullable Double days;

    @Option(names = "--requests", paramLabel = "N", description = "Stop after so many requests.")
    private @Nullable Long requests;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of Poisson traffic and of cuts (1).")
    private long seed = 1;

    @Option(
            names = "--widths",
            paramLabel = "1-16|3,4,7,16",
            description = "The widths of Poisson requests, all as likely (1-16), and of the zones of a zone-based RSA.")
    private @Nullable String widths;

    @Option(
            names = "--gbps",
            paramLabel = "25-100|100,200,400",
            description = "The rates of Poisson requests, all as likely, in place of --widths.")
    private @Nullable String gbps;

    @Option(
            names = "--holding",
            paramLabel = "SECONDS",
            description = "The mean holding time of Poisson requests (1200).")
    private double holding = Micros.toSeconds(PoissonTraffic.DEFAULT_MEAN_HOLDING);

    @Option(
            names = "--truncate-holding",
            description = "Draw a holding time again if it is twice the mean or more, which leaves 0.687 of the load.")
    private boolean truncateHolding;

    @Mixin
    private ProtectedTrafficOptions protection;

    @Mixin
    private CutOptions cuts;

    /** Requests in time order, and the file behind them to close. */
    record Source(Iterator<Request> requests, Runnable closer) implements AutoCloseable {
        @Override
        public void close() {
            closer.run();
        }
    }

    /** Keeps the ids of Poisson runs apart that have other seeds or starts. A trace's ids are its own. */
    String idPrefix(long start) {
        return trace != null ? "" : seed + "-" + start / Micros.SECOND + "-";
    }

    /** The widths that will be asked for, as a list for the zones of a zone-based RSA. */
    String widths(Topology topology) {
        if (gbps != null) {
            throw zonesUnknown();
        }
        if (trace == null || widths != null || !Files.isRegularFile(trace)) {
            return Objects.requireNonNullElse(widths, DEFAULT_WIDTHS);
        }
        Set<Integer> found = new TreeSet<>();
        try (Source source = open(topology, 0)) {
            source.requests().forEachRemaining(request -> found.add(request.slots()));
        }
        if (found.contains(0)) {
            throw zonesUnknown();
        }
        return found.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    /** What turns requests into set-ups and teardowns, with any cuts among them. */
    Function<Iterator<Request>, Iterator<Input>> toInputs(Topology topology) {
        return cuts.merger(topology, seed).compose(Traffic::inputs);
    }

    boolean isEndless() {
        return load != null && requests == null;
    }

    /** Opens the traffic, with {@code extra} more requests than {@code --requests} asks for. */
    Source open(Topology topology, long extra) {
        checkCombination();
        if (requests != null && requests < 1) {
            throw new BadInputException("--requests is at least 1, not " + requests);
        }
        if (trace == null) {
            return new Source(limited(poisson(topology), extra), () -> {});
        }
        TraceReader reader = TraceReader.open(trace, topology);
        return new Source(limited(reader, extra), reader::close);
    }

    /** How many requests will come, if that can be known. A trace is read through, which also finds its mistakes. */
    OptionalLong count(Topology topology, long extra) {
        if (load != null && requests != null) {
            return OptionalLong.of(requests + extra);
        }
        // A pipe can be read only once.
        if (isEndless() || (trace != null && !Files.isRegularFile(trace))) {
            return OptionalLong.empty();
        }
        long count = 0;
        try (Source source = open(topology, extra)) {
            for (; source.requests().hasNext(); source.requests().next()) {
                count++;
            }
        }
        return OptionalLong.of(count);
    }

    private Iterator<Request> limited(Iterator<Request> all, long extra) {
        return requests == null ? all : Traffic.first(all, requests + extra);
    }

    private void checkCombination() {
        if (Stream.of(trace, load, days).filter(Objects::nonNull).count() != 1) {
            throw new BadInputException("give exactly one of --trace FILE, --load ERLANGS and --days N");
        }
        if (trace != null && (gbps != null || truncateHolding || protection.isAnyGiven())) {
            throw new BadInputException("--gbps, --truncate-holding and the protection options are for Poisson traffic;"
                    + " a trace has the columns gbps, holding, scheme and beta");
        }
        if (gbps != null && widths != null) {
            throw new BadInputException("give --gbps or --widths, not both");
        }
        if (gbps == null && protection.isAnyGiven()) {
            throw new BadInputException("protection needs rates; give --gbps");
        }
    }

    private Iterator<Request> poisson(Topology topology) {
        Sizes sizes = gbps != null ? Rates.parse(gbps) : Widths.parse(widths(topology));
        LoadCurve curve = load != null ? LoadCurve.steady(load) : standardDay(sizes);
        Iterator<Request> endless = protection.applyTo(
                new PoissonTraffic(new PoissonTraffic.Settings(
                        topology.nodes(), curve, sizes, Micros.ofSeconds(holding), seed, truncateHolding)),
                seed);
        if (days == null) {
            return endless;
        }
        if (!(days > 0 && days <= MOST_DAYS)) {
            throw new BadInputException("--days is above 0 and at most " + (int) MOST_DAYS + ", not " + days);
        }
        return Traffic.before(endless, Math.round(days * Micros.DAY));
    }

    private LoadCurve standardDay(Sizes sizes) {
        Optional<Day> day = sizes instanceof Widths choice ? Day.forWidths(choice) : Optional.empty();
        return day.orElseThrow(
                        () -> new BadInputException("--days has a load for the widths 1-16, 1-10 and 1-6, but not for "
                                + (gbps == null ? widths : "--gbps; give --load")))
                .load();
    }

    private static BadInputException zonesUnknown() {
        return new BadInputException("the width of a rate depends on its route, so name the zones' widths, as in --set "
                + ZoneBased.ZONES + "=2,3,5,9");
    }
}
