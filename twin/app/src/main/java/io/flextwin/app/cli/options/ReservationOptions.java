package io.flextwin.app.cli.options;

import io.flextwin.core.BadInputException;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Link;
import io.flextwin.core.network.Topology;
import io.flextwin.core.spectrum.Reservation;
import io.flextwin.formats.text.NodeNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that take slots of some links, or of all, out of use. */
final class ReservationOptions {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:-\\s*(\\d{1,9})\\s*)?");
    private static final int WORDS = 3;

    @Option(
            names = "--link-slots",
            arity = "3",
            paramLabel = "A B N",
            hideParamSyntax = true,
            description = "The links between A and B have N slots, more or fewer than --slots. Repeatable.")
    private List<String> linkSlots = new ArrayList<>();

    @Option(
            names = "--reserve",
            paramLabel = "FIRST-LAST",
            description = "Slots, counted from 0, that no link may use. Repeatable.")
    private List<String> everywhere = new ArrayList<>();

    @Option(
            names = "--reserve-on",
            arity = "3",
            paramLabel = "A B FIRST-LAST",
            hideParamSyntax = true,
            description = "Slots that the links between A and B may not use. Repeatable.")
    private List<String> onPairs = new ArrayList<>();

    /** The slots of the widest link, and what each link may not use of them. */
    record Band(int slots, List<Reservation> reserved) {}

    private record PairValue(String option, List<Integer> links, String value) {}

    boolean isAnyGiven() {
        return !linkSlots.isEmpty() || !everywhere.isEmpty() || !onPairs.isEmpty();
    }

    /**
     * Adds to the reservations that there are, so that the same options give the same band again.
     *
     * @param usualSlots the slots of a link that {@code --link-slots} does not name
     * @param inFile the slots of the links for which the topology's file takes the place of {@code usualSlots}
     */
    Band over(NetworkSpec base, Topology topology, int usualSlots, Map<Integer, Integer> inFile) {
        Map<Integer, Integer> counts = new HashMap<>(inFile);
        counts.putAll(slotCounts(topology));
        int band = counts.values().stream().reduce(usualSlots, Math::max);
        List<BitSet> before = inherited(base, topology);
        List<BitSet> after = inherited(base, topology);
        BitSet common = new BitSet();
        everywhere.forEach(text -> common.or(range("--reserve " + text, text, band)));
        for (int link = 0; link < after.size(); link++) {
            BitSet slots = after.get(link);
            if (counts.containsKey(link)) {
                // A reserved top stands for the link's earlier slot count.
                slots.clear(slots.previousClearBit(base.slots() - 1) + 1, base.slots());
            }
            slots.clear(band, NetworkSpec.MAX_SLOTS);
            slots.set(counts.getOrDefault(link, usualSlots), band);
            slots.or(common);
        }
        for (PairValue given : pairValues("--reserve-on", onPairs, topology)) {
            BitSet slots = range(given.option(), given.value(), band);
            given.links().forEach(link -> after.get(link).or(slots));
        }
        // Specs are compared by their lists, and the base may have the same slots in another order.
        return new Band(band, after.equals(before) ? base.reserved() : reservations(after));
    }

    private Map<Integer, Integer> slotCounts(Topology topology) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (PairValue given : pairValues("--link-slots", linkSlots, topology)) {
            int count = given.value().matches("\\d{1,9}") ? Integer.parseInt(given.value()) : 0;
            if (count < 1 || count > NetworkSpec.MAX_SLOTS) {
                throw new BadInputException(
                        given.option() + ": a link has from 1 to " + NetworkSpec.MAX_SLOTS + " slots");
            }
            for (int link : given.links()) {
                Integer earlier = counts.put(link, count);
                if (earlier != null && earlier != count) {
                    throw new BadInputException(given.option() + ": that link was already given " + earlier + " slots");
                }
            }
        }
        return counts;
    }

    private static List<BitSet> inherited(NetworkSpec base, Topology topology) {
        List<BitSet> byLink =
                Stream.generate(BitSet::new).limit(topology.links().size()).toList();
        for (Reservation range : base.reserved()) {
            Link old = base.topology().links().get(range.link());
            if (range.link() >= byLink.size()
                    || !topology.links().get(range.link()).joins(old.a(), old.b())) {
                throw new BadInputException("the network has reserved slots on its link " + old.a() + " - " + old.b()
                        + ", which " + topology.name() + " does not have in the same place");
            }
            byLink.get(range.link()).set(range.firstSlot(), range.firstSlot() + range.slots());
        }
        return byLink;
    }

    private static List<PairValue> pairValues(String name, List<String> words, Topology topology) {
        NodeNames nodes = new NodeNames(topology);
        List<PairValue> values = new ArrayList<>();
        for (int i = 0; i < words.size(); i += WORDS) {
            String option = name + " " + String.join(" ", words.subList(i, i + WORDS));
            try {
                List<Integer> links =
                        linksBetween(nodes.resolve(words.get(i)), nodes.resolve(words.get(i + 1)), topology);
                values.add(new PairValue(option, links, words.get(i + 2)));
            } catch (BadInputException e) {
                throw new BadInputException(option + ": " + e.getMessage(), e);
            }
        }
        return values;
    }

    private static List<Integer> linksBetween(String a, String b, Topology topology) {
        List<Integer> links = topology.linksBetween(a, b);
        if (links.isEmpty()) {
            throw new BadInputException("no link joins " + a + " and " + b);
        }
        return links;
    }

    private static BitSet range(String option, String text, int band) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new BadInputException(option + ": give a range such as 0-7, or one slot");
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        if (first > last) {
            throw new BadInputException(option + ": the range runs backwards; write " + last + "-" + first);
        }
        if (last >= band) {
            throw new BadInputException(option + ": the slots run from 0 to " + (band - 1));
        }
        BitSet slots = new BitSet();
        slots.set(first, last + 1);
        return slots;
    }

    private static List<Reservation> reservations(List<BitSet> byLink) {
        List<Reservation> reserved = new ArrayList<>();
        for (int link = 0; link < byLink.size(); link++) {
            BitSet slots = byLink.get(link);
            int first = slots.nextSetBit(0);
            while (first >= 0) {
                int end = slots.nextClearBit(first);
                reserved.add(new Reservation(link, first, end - first));
                first = slots.nextSetBit(end);
            }
        }
        return reserved;
    }
}
