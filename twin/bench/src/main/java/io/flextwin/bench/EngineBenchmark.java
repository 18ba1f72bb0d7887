package io.flextwin.bench;

import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Input;
import io.flextwin.core.metrics.RunReport;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Requests a second on one core, by JMH. In a steady state a request is two inputs. */
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 3, time = 1)
public class EngineBenchmark {
    private static final int REQUESTS = 1_024;

    @State(Scope.Thread)
    public static class Bare {
        final BareLoop loop = new BareLoop(Scenario.NSFNET);
    }

    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH calls start.
    public static class Running {
        @Param("ksp-ff")
        public String policy;

        @Param("nothing")
        public String larger;

        final RunReport report = new RunReport(0);
        Twin twin;
        Iterator<Input> inputs;

        @Setup
        public void start() {
            Scenario scenario = Scenario.of(larger);
            twin = scenario.twin(policy, report);
            inputs = scenario.inputs();
        }
    }

    /** Drawn outside the measured time, as {@code simulate} does. */
    @State(Scope.Thread)
    public static class Batch {
        final Input[] inputs = new Input[2 * REQUESTS];

        @Setup(Level.Invocation)
        public void draw(Running running) {
            Arrays.setAll(inputs, at -> running.inputs.next());
        }
    }

    @Benchmark
    public boolean bare(Bare bare) {
        return bare.loop.serveNext();
    }

    @Benchmark
    @OperationsPerInvocation(REQUESTS)
    public void engine(Running running, Batch batch) {
        for (Input input : batch.inputs) {
            running.twin.handle(input);
        }
    }

    @Benchmark
    @OperationsPerInvocation(REQUESTS)
    public void engineAndTraffic(Running running) {
        for (int input = 0; input < 2 * REQUESTS; input++) {
            running.twin.handle(running.inputs.next());
        }
    }

    static void rates(Figures figures) throws RunnerException {
        Rounds firstFit = new Rounds();
        Rounds withTraffic = new Rounds();
        Rounds adaptive = new Rounds();
        Rounds hitless = new Rounds();
        for (int round = 0; round < Rounds.COUNT; round++) {
            double drawing = run("engineAndTraffic", "ksp-ff", "nothing");
            double bare = run("bare", "", "");
            double plain = run("engine", "ksp-ff", "nothing");
            firstFit.add(plain, bare);
            withTraffic.add(drawing, bare);
            hitless.add(run("engine", "hitless", "nothing"), plain);
            adaptive.add(run("engine", "df-at-ar", "nothing"), plain);
        }
        figures.add("ksp-ff", "%s", firstFit.describe("requests", "the bare loop's"));
        figures.add("ksp-ff, drawing its traffic too", "%s", withTraffic.describe("requests", "the bare loop's"));
        figures.add("fma with df-at-ar", "%s", adaptive.describe("requests", "ksp-ff's"));
        figures.add("hitless", "%s", hitless.describe("requests", "ksp-ff's"));
    }

    static void scaling(Figures figures) throws RunnerException {
        for (String policy : List.of("ksp-ff", "hitless")) {
            double usual = run("engine", policy, "nothing");
            for (String larger : List.of("slots", "slots and connections", "links")) {
                figures.add(
                        policy + ", ten times the " + larger,
                        "%.2f times the cost of a request",
                        usual / run("engine", policy, larger));
            }
        }
    }

    private static double run(String method, String policy, String larger) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName() + "." + method + "$")
                        .param("policy", policy)
                        .param("larger", larger)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
