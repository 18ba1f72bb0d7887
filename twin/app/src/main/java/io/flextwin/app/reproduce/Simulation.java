package io.flextwin.app.reproduce;

import io.flextwin.app.run.LocalTwin;
import io.flextwin.app.run.MemoryRunner;
import io.flextwin.core.Micros;
import io.flextwin.core.defrag.Planner;
import io.flextwin.core.defrag.Snapshot;
import io.flextwin.core.defrag.Strategy;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.core.event.SolverDrive;
import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.RunReport;
import io.flextwin.core.plugin.PluginContext;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.producers.LoadCurve;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Request;
import io.flextwin.producers.Sizes;
import io.flextwin.producers.Traffic;
import io.flextwin.producers.Widths;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Poisson traffic through a twin in memory. One seed gives every policy the same requests. */
record Simulation(NetworkSpec spec, Sizes sizes) {
    /** The length of the reference simulator's runs at a steady load. */
    private static final long REQUESTS = 2_000_000;

    private static final int DAYS = 10;
    // An empty network fills as 1 - exp(-t / holding), so nine holding times leave it 0.01% short.
    private static final int WARM_UP_HOLDINGS = 9;
    private static final long HOLDING = PoissonTraffic.DEFAULT_MEAN_HOLDING;

    /** The adaptive paper's network. */
    static Simulation nsfnet(Widths widths) {
        return new Simulation(NetworkSpec.of(Topologies.load("nsfnet"), NetworkSpec.DEFAULT_SLOTS), widths);
    }

    /** One seed's part of the requests at a steady load, after a warm-up that is no longer than they are. */
    RunReport steady(Policy policy, double erlangs, Lab lab, long seed) {
        long requests = lab.perSeed(REQUESTS);
        long warmUp = Math.min(requests, Math.round(WARM_UP_HOLDINGS * erlangs));
        Iterator<Request> traffic = Traffic.first(traffic(LoadCurve.steady(erlangs), seed), warmUp + requests);
        return run(policy, Traffic.inputs(traffic), warmUp);
    }

    /** So many requests after a warm-up, with holding times below twice the mean. The load is the nominal one. */
    RunReport truncated(Policy policy, double erlangs, long warmUp, long requests, long seed) {
        Iterator<Request> endless = new PoissonTraffic(new PoissonTraffic.Settings(
                spec.topology().nodes(),
                LoadCurve.steady(erlangs),
                sizes,
                HOLDING,
                seed,
                /* truncatesHolding= */ true));
        return run(policy, Traffic.inputs(Traffic.first(endless, warmUp + requests)), warmUp);
    }

    static String describeSteady(Lab lab) {
        return String.format(
                Locale.ROOT, "Runs: %d x %,d requests, each after a warm-up.", lab.seeds(), lab.perSeed(REQUESTS));
    }

    /** One seed's {@link #days(Lab)} of a load that repeats daily, after a warm-up that is no longer than they are. */
    RunReport daily(Policy policy, LoadCurve load, Lab lab, long seed) {
        long length = Math.round(days(lab) * Micros.DAY);
        long start = Math.min(length, WARM_UP_HOLDINGS * HOLDING);
        long warmUp = 0;
        for (Iterator<Request> early = traffic(load, seed); early.next().time() < start; ) {
            warmUp++;
        }
        // The inputs end with the last day, or the moves made while the network drains would count too.
        Iterator<Input> endless = Traffic.inputs(traffic(load, seed));
        return run(
                policy,
                Stream.generate(endless::next)
                        .takeWhile(input -> input.time() < start + length)
                        .iterator(),
                warmUp);
    }

    /** One seed's days: whole ones, since a part of a day is not typical, unless the scale leaves less than one in all. */
    static double days(Lab lab) {
        double all = DAYS * lab.scale();
        return all < 1 ? all : Math.ceil(all / lab.seeds());
    }

    static String describeDaily(Lab lab) {
        String days = new BigDecimal(days(lab), new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
        return "Runs: " + lab.seeds() + " x " + days + " days, each after a warm-up."
                + (days(lab) < 1 ? " A part of a day cannot be compared with the published figures." : "");
    }

    /** The network just after so many requests at a steady load. */
    Snapshot snapshot(Policy policy, double erlangs, long requests, long seed) {
        Twin twin = LocalTwin.define(new Input.DefineNetwork(0, spec, policy), (sequence, fact) -> {});

        Iterator<Input> inputs = Traffic.inputs(traffic(LoadCurve.steady(erlangs), seed));
        while (twin.state().totals().get(Counter.REQUESTS) < requests) {
            twin.handle(inputs.next());
        }
        return new Snapshot(twin.state().taken(), List.copyOf(twin.state().connections()));
    }

    /** A strategy's planner on its own, with its time limit in wall time. */
    static Planner planner(NetworkSpec spec, Policy policy) {
        return Planner.PROVIDERS
                .get(Strategy.find(policy.defrag()).orElseThrow().planner())
                .create(PluginContext.of(policy.with(SolverDrive.WORKER), spec));
    }

    private Iterator<Request> traffic(LoadCurve load, long seed) {
        return new PoissonTraffic(new PoissonTraffic.Settings(spec.topology().nodes(), load, sizes, HOLDING, seed));
    }

    private RunReport run(Policy policy, Iterator<Input> inputs, long warmUp) {
        RunReport report = new RunReport(warmUp);
        new MemoryRunner()
                .run(
                        new Input.DefineNetwork(0, spec, policy),
                        inputs,
                        (sequence, fact) -> report.add(fact),
                        done -> Lab.checkCancelled());
        return report;
    }
}
