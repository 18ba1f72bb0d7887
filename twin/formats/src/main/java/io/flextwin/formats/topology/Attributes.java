package io.flextwin.formats.topology;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.Decimals;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The named values of a graph, a node or an edge. Names are matched without regard to case, blanks or punctuation. */
public final class Attributes {
    public static final String KM = "km";
    public static final String WEIGHT = "weight";
    public static final String SLOTS = "slots";
    public static final String TYPE = "type";
    public static final String LABEL = "label";
    public static final String LONGITUDE = "longitude";
    public static final String LATITUDE = "latitude";

    private static final Pattern NOT_IN_A_KEY = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Set<String> MISSING = Set.of("", "nan", "null", "none", "na", "n/a");

    private final Map<String, String> values = new TreeMap<>();

    /** A name as it is matched: its letters and digits, in lower case. */
    public static String key(String name) {
        return NOT_IN_A_KEY.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Whether a value stands for none, as NaN and n/a do. */
    public static boolean isMissing(String value) {
        return MISSING.contains(value.toLowerCase(Locale.ROOT));
    }

    /** Sets a value. An empty one changes nothing. */
    public Attributes with(String name, String value) {
        if (!value.isBlank() && !value.equals("null")) {
            values.put(key(name), value.strip());
        }
        return this;
    }

    /** The {@linkplain #key keys} that have a value, in alphabetical order. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** The value of the first of the keys that has one; empty if none has. */
    public String text(String... keys) {
        return Stream.of(keys)
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** The same value as a number; empty if it is missing. */
    public OptionalDouble number(String... keys) {
        String text = text(keys);
        if (isMissing(text)) {
            return OptionalDouble.empty();
        }
        if (!Decimals.isNumber(text) || text.contains(",")) {
            throw new BadInputException(keys[0] + " '" + Cells.shown(text) + "' is not a number");
        }
        return OptionalDouble.of(Double.parseDouble(text));
    }
}
