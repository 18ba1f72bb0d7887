package io.flextwin.app.cli.serve;

import io.flextwin.app.cli.options.ClusterOptions;
import io.flextwin.app.cli.options.FaultOptions;
import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.station.DataFolder;
import io.flextwin.core.BadInputException;
import io.flextwin.core.event.DeviceFaults;
import io.flextwin.schemas.Cluster;
import io.flextwin.streams.service.StreamsService;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the device simulator as a service until it is stopped. */
@Command(
        name = "devices",
        description =
                "Run the transponder and WSS simulator as a service, for the networks that have --devices external.",
        footerHeading = "%nExample:%n",
        footer = "  flextwin devices --speed 120")
public final class DevicesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Event seconds a second, as given to produce (1). It shortens the devices' delays.")
    private double speed = 1;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where its state is kept, in the folder 'devices' (flextwin-data).")
    private Path dataDir = Path.of("flextwin-data");

    @Mixin
    private FaultOptions faultOptions;

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws InterruptedException {
        if (!(speed > 0)) {
            throw new BadInputException("--speed is above 0, not " + speed);
        }
        DeviceFaults faults = faultOptions.given().orElse(null);
        Cluster cluster = clusterOptions.cluster();
        cluster.requirePrepared();
        PrintWriter err = command.commandLine().getErr();
        Stop.listen();
        try (StreamsService devices = StreamsService.devices(
                cluster, DataFolder.lasting(dataDir).path().resolve("devices"), speed, faults)) {
            devices.awaitRunning(Stop::check);
            err.println("the devices are ready");
            Stop.await(devices::throwIfFailed);
        } catch (Stop.Requested whileStarting) {
            // A stop is how a service ends.
        }
        err.println("the devices have stopped");
        return 0;
    }
}
