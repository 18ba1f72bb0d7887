package io.flextwin.app.cli.options;

import io.flextwin.app.run.ZoneWidths;
import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.trace.Scene;
import io.flextwin.producers.Day;
import io.flextwin.producers.LoadCurve;
import io.flextwin.producers.MatrixLoad;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Rates;
import io.flextwin.producers.Request;
import io.flextwin.producers.Sizes;
import io.flextwin.producers.Traffic;
import io.flextwin.producers.Widths;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe made-up requests: a steady load, standard days, or demand matrices. */
final class PoissonOptions {
    private static final double MOST_DAYS = 36_500;

    @Option(names = "--load", paramLabel = "ERLANGS", description = "Poisson traffic at a steady load.")
    private @Nullable Double load;

    @Option(
            names = "--days",
            paramLabel = "N",
            description =
                    "Poisson traffic over so many standard days, for widths 1-16, 1-10 or 1-6; or days of --demands.")
    private @Nullable Double days;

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
    private DemandOptions demands;

    @Mixin
    private ProtectedTrafficOptions protection;

    boolean isGiven() {
        return load != null || days != null || demands.isGiven();
    }

    /** Whether only {@code --requests} can end it. */
    boolean isEndless() {
        return demands.isGiven() ? days == null && !demands.isSeries() : load != null;
    }

    boolean hasRates() {
        return gbps != null;
    }

    Optional<String> widths() {
        return Optional.ofNullable(widths);
    }

    /** Refuses options that do not go together, or with a trace. */
    void check(boolean withTrace) {
        demands.check(load);
        if (withTrace == isGiven() || (load != null && days != null && !demands.isGiven())) {
            throw new BadInputException(
                    "give exactly one of --trace FILE, --load ERLANGS, --days N and --demands FILE|FOLDER");
        }
        if (withTrace && (gbps != null || truncateHolding || protection.isAnyGiven())) {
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

    /**
     * Requests in time order, with ids that count from 1. Several threads may call it at once.
     *
     * @param counted whether the caller stops after so many; if not, a folder of matrices is played once
     */
    Iterator<Request> requests(Scene scene, long seed, boolean counted) {
        Topology topology = scene.topology();
        Sizes sizes =
                gbps != null ? Rates.parse(gbps) : Widths.parse(Objects.requireNonNullElse(widths, ZoneWidths.DEFAULT));
        LoadCurve curve = demands.isGiven()
                ? demands.load(topology, load, scene.warnings())
                : load != null ? LoadCurve.steady(load) : standardDay(sizes);
        Iterator<Request> endless = protection.applyTo(
                new PoissonTraffic(new PoissonTraffic.Settings(
                        topology.nodes(), curve, sizes, Micros.ofSeconds(holding), seed, truncateHolding)),
                seed);
        if (days == null) {
            return curve instanceof MatrixLoad series && demands.isSeries() && !counted
                    ? Traffic.before(endless, series.period())
                    : endless;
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
}
