package io.flextwin.formats.demand;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the headings of a demands file mean. Each of the many names for a column becomes one. */
final class Headings {
    static final String SOURCE = "source";
    static final String DESTINATION = "destination";
    static final String GBPS = "gbps";
    static final String MBPS = "mbps";
    static final String BETA = "beta";
    static final String SCHEME = "scheme";

    private static final List<String> RATES = List.of(GBPS, MBPS);
    // "demand" is last, as beside another of these it is the row's id.
    private static final List<String> VALUES = List.of(
            GBPS,
            MBPS,
            "erlangs",
            "erlang",
            "value",
            "demandvalue",
            "traffic",
            "volume",
            "load",
            "rate",
            "weight",
            "demand");
    private static final Pattern RATE = Pattern.compile("(.*?)(?:in)?([gm])b(?:ps|s|its)");
    private static final Pattern OF_A_DEMAND =
            Pattern.compile("(?:demand|traffic|volume|load|value|requested|offered|bandwidth|bw|bit|data|rate){0,3}");

    private Headings() {}

    static List<String> columns(List<String> headings) {
        return withRate(headings.stream().map(Headings::column).toList());
    }

    /** The column that has the values; if none has, the one that is lacking. */
    static String valueAmong(List<String> columns, boolean needsRates) {
        return (needsRates ? RATES : VALUES)
                .stream().filter(columns::contains).findFirst().orElse(GBPS);
    }

    /** A rate of something else, such as capacity_gbps, is the demand only where no other column can be. */
    private static List<String> withRate(List<String> columns) {
        Optional<String> value = VALUES.stream().filter(columns::contains).findFirst();
        if (value.isEmpty()) {
            return columns.stream().map(name -> asRate(name, of -> true)).toList();
        }
        if (!RATES.contains(value.get()) && columns.contains(SOURCE) && columns.contains(DESTINATION)) {
            for (String name : columns) {
                if (RATES.contains(asRate(name, of -> !of.contains("cap")))) {
                    throw new BadInputException("both '" + value.get() + "' and '" + Cells.shown(name)
                            + "' could be the demand; name the right one gbps or mbps, or remove the other");
                }
            }
        }
        return columns;
    }

    private static String asRate(String name, Predicate<String> of) {
        Matcher rate = RATE.matcher(name);
        return rate.matches() && of.test(rate.group(1)) ? rate.group(2) + "bps" : name;
    }

    static String column(String heading) {
        String name = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return switch (name.replaceFirst("(?<=.)node$", "")) {
            case SOURCE, "src", "from", "origin" -> SOURCE;
            case DESTINATION, "dest", "dst", "to", "target" -> DESTINATION;
            case "β" -> BETA;
            default -> asRate(name, OF_A_DEMAND.asMatchPredicate());
        };
    }

    static void requireDistinct(List<String> columns) {
        Set<String> seen = new HashSet<>();
        for (String name : columns) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new BadInputException("two columns are named '" + name + "'");
            }
        }
    }
}
