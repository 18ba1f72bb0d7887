package io.flextwin.app.cli.operate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flextwin.app.cli.options.NetworkIdOption;
import io.flextwin.app.cli.options.TokenOption;
import io.flextwin.app.http.Json;
import io.flextwin.formats.snapshot.SnapshotFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Asks a running twin what a cut would do. */
@Command(
        name = "what-if",
        description =
                "What would a cut of this link, or of each link in turn, do to a running twin's network now? Nothing changes.",
        footerHeading = "%nExamples:%n",
        footer = {"  flextwin what-if", "  flextwin what-if 8 9 --json"})
public final class WhatIfCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private TokenOption token;

    @Mixin
    private LinkOptions link;

    @Option(
            names = "--twin",
            paramLabel = "URL",
            description = "The twin's address (" + TwinClient.DEFAULT_ADDRESS + ").")
    private String address = TwinClient.DEFAULT_ADDRESS;

    @Mixin
    private NetworkIdOption networkId;

    @Option(
            names = "--json",
            description = "Print the answer as JSON, with each connection and service that is touched.")
    private boolean json;

    @Override
    public Integer call() throws InterruptedException, IOException {
        TwinClient twin = new TwinClient(address, networkId.id(), token);
        String query = "";
        if (link.isGiven()) {
            query = "?link="
                    + link.in(SnapshotFile.parse(address, twin.get("/snapshot"))
                            .spec()
                            .orElseThrow()
                            .topology());
        }
        JsonNode cuts = new ObjectMapper().readTree(twin.get("/what-if" + query));
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(Json.pretty(cuts));
            return 0;
        }
        out.printf(
                Locale.ROOT,
                "%4s  %14s  %14s  %14s  %12s  %s%n",
                "link",
                "restored Gb/s",
                "squeezed Gb/s",
                "lost Gb/s",
                "SLA breaches",
                "ends");
        for (JsonNode cut : cuts) {
            out.printf(
                    Locale.ROOT,
                    "%4d  %,14.1f  %,14.1f  %,14.1f  %12d  %s - %s%s%n",
                    cut.path("link").asInt(),
                    cut.path("restoredGbps").asDouble(),
                    cut.path("squeezedGbps").asDouble(),
                    cut.path("lostGbps").asDouble(),
                    cut.path("slaBreaches").asInt(),
                    cut.path("a").asText(),
                    cut.path("b").asText(),
                    cut.path("alreadyDown").asBoolean() ? "  (down already)" : "");
        }
        return 0;
    }
}
