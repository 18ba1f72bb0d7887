package io.flextwin.app.cli.history;

import io.flextwin.app.cli.terminal.Stop;
import io.flextwin.app.history.Verification;
import io.flextwin.app.station.Archive;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks that facts, inputs, stores and links tell one story. */
@Command(
        name = "verify",
        description =
                "Fold the facts and rerun the inputs, and compare both with the stores, the link-state topic and the devices. Exit 1 names the first difference.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flextwin verify --data-dir flextwin-data",
            "  flextwin verify --network metro --bootstrap-servers kafka:9092 --schema-registry http://registry:8081"
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--network", paramLabel = "ID", description = "Only this network, not all.")
    private @Nullable String id;

    @Option(
            names = "--no-rerun",
            description = "Only fold: for a history that a release with other algorithms has decided.")
    private boolean noRerun;

    @Mixin
    private ArchiveOptions source;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        Stop.listen();
        try (Archive archive = source.open()) {
            List<String> networks = id == null ? archive.history().networks() : List.of(id);
            for (String network : networks) {
                Verification.Result result = Verification.of(archive.history(), network, !noRerun, Stop::check);
                result.checked().forEach(line -> out.println(network + ": " + line));
                if (result.difference().isPresent()) {
                    out.println(network + ": DIFFERENT: " + result.difference().get());
                    command.commandLine().getErr().println("flextwin: the network '" + network + "' does not verify");
                    return 1;
                }
            }
            out.println(
                    networks.isEmpty()
                            ? "there is no network to verify"
                            : "verified " + networks.size() + (networks.size() == 1 ? " network" : " networks"));
        }
        return 0;
    }
}
