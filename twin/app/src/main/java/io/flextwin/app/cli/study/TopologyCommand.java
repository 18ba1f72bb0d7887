package io.flextwin.app.cli.study;

import io.flextwin.app.cli.terminal.Warnings;
import io.flextwin.app.http.Json;
import io.flextwin.core.BadInputException;
import io.flextwin.core.network.Islands;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.formats.topology.LoadedTopology;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.formats.topology.json.TopologyJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Says what a topology file holds, and converts it. */
@Command(
        name = "topology",
        description = "Read a topology, say what it holds, and write it in flextwin's own format.",
        footerHeading = "%nExamples:%n",
        footer = {"  flextwin topology nsfnet --json", "  flextwin topology Geant2012.graphml --output geant.json"})
public final class TopologyCommand implements Runnable {
    private static final int NAMES_SHOWN = 100;

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "NAME|FILE",
            description = "A built-in name, such as nsfnet, or a file in any known format.")
    private String source = "";

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write it to this new file; - writes it to standard output, in place of the summary.")
    private @Nullable String output;

    @Option(names = "--json", description = "Print the summary as JSON.")
    private boolean json;

    /** The keys of {@code --json}. Parallel links count each in {@code links} and {@code km}. */
    public record Summary(
            String name,
            String format,
            int nodes,
            int links,
            int adjacentPairs,
            double km,
            long oneWayLinks,
            int islands,
            int nodesWithPosition,
            LoadedTopology.Lengths lengths,
            List<Integer> slots,
            List<String> nodeNames,
            List<String> warnings) {}

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        List<String> warnings = new ArrayList<>();
        LoadedTopology loaded = Topologies.read(source, warning -> {
            warnings.add(warning);
            command.commandLine().getErr().println(Warnings.line(warning));
        });
        if ("-".equals(output)) {
            out.println(TopologyJson.write(loaded).stripTrailing());
            return;
        }
        if (output != null) {
            write(output, TopologyJson.write(loaded));
        }
        Summary summary = summarise(loaded, warnings);
        out.println(json ? Json.pretty(summary) : asText(summary));
    }

    private static void write(String file, String text) {
        try {
            Files.writeString(Path.of(file), text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(file + ": exists already; remove it or choose another name", e);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": its folder does not exist", e);
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException(file + ": cannot be written: " + e, e);
        }
    }

    private static Summary summarise(LoadedTopology loaded, List<String> warnings) {
        Topology topology = loaded.topology();
        List<Link> links = topology.links();
        return new Summary(
                topology.name(),
                loaded.format(),
                topology.nodes().size(),
                links.size(),
                links.stream()
                        .map(link -> Set.of(link.a(), link.b()))
                        .collect(Collectors.toSet())
                        .size(),
                Math.rint(links.stream().mapToDouble(Link::km).sum() * 1000) / 1000,
                links.stream().filter(Link::oneWay).count(),
                Islands.of(topology).size(),
                topology.positions().size(),
                loaded.lengths(),
                loaded.slots().values().stream().distinct().sorted().toList(),
                topology.nodes(),
                warnings);
    }

    private static String asText(Summary summary) {
        LoadedTopology.Lengths lengths = summary.lengths();
        List<String> names = summary.nodeNames();
        return String.format(
                Locale.ROOT,
                """
                %s (%s)
                nodes           %,d, of which %,d have a position
                links           %,d, of which %,d are one-way
                adjacent pairs  %,d
                km              %,.1f
                lengths         %,d from the file, %,d from coordinates, %,d as hops
                islands         %,d
                slots           %s
                names           %s%s""",
                summary.name(),
                summary.format(),
                summary.nodes(),
                summary.nodesWithPosition(),
                summary.links(),
                summary.oneWayLinks(),
                summary.adjacentPairs(),
                summary.km(),
                lengths.fromFile(),
                lengths.fromCoordinates(),
                lengths.asHops(),
                summary.islands(),
                summary.slots().isEmpty()
                        ? "not given"
                        : summary.slots().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", ")),
                names.size() > NAMES_SHOWN ? " and more; --json lists all" : "");
    }
}
