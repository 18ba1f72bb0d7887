package io.flextwin.app.cli.options;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.Input;
import io.flextwin.core.network.Topology;
import io.flextwin.producers.RandomCuts;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that cut links at random while traffic runs. */
final class CutOptions {
    @Option(
            names = "--cuts-per-day",
            paramLabel = "N",
            description = "Cut a random link so often on average, one at a time (0).")
    private @Nullable Double cutsPerDay;

    @Option(names = "--repair", paramLabel = "SECONDS", description = "The mean time to repair a cut (14400).")
    private @Nullable Double repair;

    boolean isGiven() {
        return cutsPerDay != null || repair != null;
    }

    /** Checks the options now, and gives what merges the cuts into a run's inputs. */
    UnaryOperator<Iterator<Input>> merger(Topology topology, long seed) {
        if (cutsPerDay == null && repair != null) {
            throw new BadInputException("--repair needs --cuts-per-day N");
        }
        if (cutsPerDay == null || cutsPerDay == 0) {
            return UnaryOperator.identity();
        }
        RandomCuts.Settings settings = new RandomCuts.Settings(
                topology.links().size(),
                cutsPerDay,
                repair == null ? RandomCuts.DEFAULT_MEAN_REPAIR : Micros.ofSeconds(repair),
                seed);
        return inputs -> new RandomCuts(inputs, settings);
    }
}
