package io.flextwin.formats.demand;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.sndlib.SndlibFile;
import io.flextwin.formats.sndlib.SndlibNative;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.NodeNames;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.xml.Element;
import io.flextwin.formats.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * The demands of one file, in any of its forms, between nodes of the topology. Their values are 0 or more.
 *
 * @param unit in lower case: a CSV column's name or SNDlib's unit; empty where the file names none
 * @param time SNDlib's; empty where the file gives none
 */
record DemandTable(long headerLine, List<Entry> entries, String unit, String time) {
    static final int MOST_ENTRIES = 100_000;

    /** The scheme is empty where the row gives none. */
    record Entry(long line, String source, String destination, double value, String scheme, OptionalDouble beta) {
        String describe() {
            return "the demand from " + source + " to " + destination;
        }
    }

    /** Tells the form from the content. With {@code needsRates}, a CSV list must say that its values are rates. */
    static DemandTable read(TextFile file, NodeNames nodes, boolean needsRates, Consumer<String> warnings) {
        String head = file.head();
        if (XmlText.startsLikeXml(head)) {
            Element root = XmlText.read(file);
            if (!SndlibFile.isXmlRoot(root)) {
                throw file.error(root.line(), "this XML is no SNDlib network, so it has no demands");
            }
            return of(SndlibFile.ofXml(root), file, nodes);
        }
        return SndlibNative.startsLikeOne(head)
                ? of(SndlibNative.read(file), file, nodes)
                : new DemandCsv(file, nodes, needsRates, warnings).read();
    }

    /** What a value of 1 is in Gb/s, if the unit is a rate. */
    OptionalDouble gbpsPerUnit() {
        return switch (unit) {
            case "tbitpersec" -> OptionalDouble.of(1e3);
            case "gbitpersec", Headings.GBPS -> OptionalDouble.of(1);
            case "mbitpersec", Headings.MBPS -> OptionalDouble.of(1e-3);
            case "kbitpersec" -> OptionalDouble.of(1e-6);
            default -> OptionalDouble.empty();
        };
    }

    static double value(String name, String text, Decimals decimals) {
        double value = decimals.parse(name, text).doubleValue();
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new BadInputException(name + " is a finite number from 0, not " + Cells.shown(text));
        }
        return value;
    }

    static String tooMany() {
        return "a file has at most " + MOST_ENTRIES + " demands";
    }

    private static DemandTable of(SndlibFile sndlib, TextFile file, NodeNames nodes) {
        if (sndlib.demands().size() > MOST_ENTRIES) {
            throw file.error(sndlib.demands().get(MOST_ENTRIES).line(), tooMany());
        }
        Decimals decimals = new Decimals(false);
        List<Entry> entries = new ArrayList<>();
        for (SndlibFile.Pair demand : sndlib.demands()) {
            try {
                entries.add(new Entry(
                        demand.line(),
                        nodes.resolve(demand.source()),
                        nodes.resolve(demand.target()),
                        value("the demand value", demand.value(), decimals),
                        "",
                        OptionalDouble.empty()));
            } catch (BadInputException e) {
                throw file.error(demand.line(), e);
            }
        }
        return new DemandTable(
                1,
                entries,
                sndlib.meta().getOrDefault("unit", "").toLowerCase(Locale.ROOT),
                sndlib.meta().getOrDefault("time", ""));
    }
}
