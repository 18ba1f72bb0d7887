package io.flextwin.app.cli.study;

import io.flextwin.app.cli.options.PolicyOptions;
import io.flextwin.app.cli.options.TrafficOptions;
import io.flextwin.app.compare.Comparison;
import io.flextwin.app.compare.Contender;
import io.flextwin.app.compare.Run;
import io.flextwin.app.reproduce.Lab;
import io.flextwin.app.run.Feed;
import io.flextwin.app.run.MemoryRunner;
import io.flextwin.app.run.Start;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Policy;
import io.flextwin.formats.trace.Scene;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Runs a trace or Poisson traffic under each policy, once for each seed. */
record TrafficComparison(WorkloadOptions workload, int seeds) {
    Comparison run(PolicyList list, Lab lab, String source, PrintWriter err) {
        TrafficOptions traffic = workload.traffic();
        long warmUp = workload.warmUp();
        Start start = workload.start(err);
        NetworkSpec spec = start.spec();
        Scene scene = workload.scene(start, err);
        requireRepeatable(traffic);
        Map<String, Policy> policies = list.read(spec, PolicyOptions.SIMULATED, () -> traffic.widths(spec));
        long origin;
        try (Feed feed = traffic.open(scene, warmUp)) {
            origin = feed.firstTime();
        }
        List<String> names = List.copyOf(policies.keySet());
        List<Policy> each = List.copyOf(policies.values());
        List<Run> runs = lab.map(IntStream.range(0, each.size() * seeds).boxed().toList(), job -> {
            long seed = traffic.seed() + job % seeds;
            Run run = new Run(seed, warmUp, origin, spec.windowMicros());
            try (Feed feed = traffic.open(scene.withoutWarnings(), warmUp, seed)) {
                start.run(new MemoryRunner(), each.get(job / seeds), feed, run, done -> Lab.checkCancelled());
            } catch (InterruptedException e) {
                throw new CancellationException("the comparison has ended");
            }
            return run;
        });
        return new Comparison(
                spec,
                source,
                IntStream.range(0, each.size())
                        .mapToObj(
                                i -> new Contender(names.get(i), each.get(i), runs.subList(i * seeds, (i + 1) * seeds)))
                        .toList());
    }

    private void requireRepeatable(TrafficOptions traffic) {
        if (traffic.trace().isStream()) {
            throw new BadInputException("each policy reads the trace anew, so it must be a file, not a pipe");
        }
        if (seeds > 1 && !traffic.isRandom()) {
            throw new BadInputException("a trace is the same for every seed; leave out --seeds, or add --cuts-per-day");
        }
    }
}
