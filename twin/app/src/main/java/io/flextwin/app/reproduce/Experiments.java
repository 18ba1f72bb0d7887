package io.flextwin.app.reproduce;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import java.util.List;

/** All the experiments. */
public final class Experiments {
    public static final List<Experiment> ALL = List.of(
            new RsaExperiment(),
            new RsaPairsExperiment(),
            new AdaptiveExperiment(),
            new DisruptionExperiment(),
            new ZonesExperiment(),
            new ParallelExperiment(),
            new MigrationExperiment(),
            new HitlessExperiment(),
            new ProtectionExperiment(),
            new XlronExperiment());

    private Experiments() {}

    public static Experiment get(String name) {
        return ALL.stream()
                .filter(experiment -> experiment.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Names.unknown(
                        "experiment", name, ALL.stream().map(Experiment::name).toList())));
    }
}
