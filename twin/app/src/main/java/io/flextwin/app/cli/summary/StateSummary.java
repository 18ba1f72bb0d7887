package io.flextwin.app.cli.summary;

import io.flextwin.core.metrics.Counter;
import io.flextwin.core.metrics.Totals;
import io.flextwin.core.network.Fibre;
import io.flextwin.core.network.Network;
import io.flextwin.core.state.TwinState;
import io.flextwin.formats.text.Times;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** What {@code inspect} prints of a state. */
public record StateSummary(String id, TwinState state) {
    public String asText() {
        Totals totals = state.totals();
        Network network = state.network();
        List<String> lines = new ArrayList<>(List.of(
                "network      " + id + " (" + state.spec().topology().name() + ")",
                "time         " + Times.format(state.clock()) + ", after fact " + state.sequence(),
                "policy       " + state.policy().rsa() + ", defragmentation "
                        + state.policy().defrag(),
                String.format(
                        Locale.ROOT,
                        "carried      %,d connections, %.1f%% of the slots",
                        state.connections().size(),
                        100 * state.lit().utilization()),
                String.format(
                        Locale.ROOT,
                        "so far       %,d requests, %,d blocked, BBP %.5f, %,d plans",
                        totals.get(Counter.REQUESTS),
                        totals.get(Counter.BLOCKED),
                        totals.bbp(),
                        totals.get(Counter.OPERATIONS))));
        state.underway()
                .runs()
                .forEach(run -> lines.add("running      plan " + run.plan().id() + ": " + PlanSummary.size(run.plan())
                        + ", as " + run.plan().reason()));
        state.outage().links().forEach(link -> lines.add("down         " + network.describeLink(link)));
        lines.add("");
        for (int number = 0; number < network.fibreCount(); number++) {
            Fibre fibre = network.fibre(number);
            BitSet lit = state.lit().carrying(number);
            lines.add(String.format(
                    Locale.ROOT,
                    "|%s| %4d lit  %s > %s",
                    picture(lit),
                    lit.cardinality(),
                    network.nameOf(fibre.from()),
                    network.nameOf(fibre.to())));
        }
        return String.join(System.lineSeparator(), lines);
    }

    private String picture(BitSet lit) {
        return BandPicture.of(
                state.spec().slots(),
                1,
                (first, width) -> lit.get(first, first + width).cardinality());
    }
}
