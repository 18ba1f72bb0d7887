package io.flextwin.formats.topology.draft;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the length of an edge among its attributes, under its many names and in its unit. */
public final class LengthAttributes {
    private static final Pattern LENGTH = Pattern.compile(
            "(?:link|edge|fibre|fiber|span)?(?:length|distance|dist|len)(?:in)?(km|kms|kilomet(?:re|er)s|m|met(?:re|er)s|mi|miles)?|km");
    private static final List<String> UNITS =
            List.of("lengthunits", "lengthunit", "distanceunits", "distanceunit", "units", "unit");

    private LengthAttributes() {}

    public static boolean isLength(String name) {
        return LENGTH.matcher(Attributes.key(name)).matches();
    }

    public static boolean isUnit(String name) {
        return UNITS.contains(Attributes.key(name));
    }

    public static boolean hasUnit(Attributes attributes) {
        return unitKey(attributes).isPresent();
    }

    /** Km, unless the graph states another. Its plain {@code unit} may well be that of its capacities. */
    public static LengthUnit unitOfGraph(Draft draft, Place place, Attributes graph) {
        Optional<String> key = unitKey(graph);
        if (key.isEmpty()) {
            return LengthUnit.KILOMETRE;
        }
        String text = graph.text(key.get());
        Optional<LengthUnit> unit = LengthUnit.named(text);
        if (unit.isEmpty()) {
            if (!key.get().startsWith("unit")) {
                throw draft.error(place, unknown(text));
            }
            draft.warn(place, "the graph's unit '" + Cells.shown(text) + "' is not km, m or mi, and is left out");
        }
        return unit.orElse(LengthUnit.KILOMETRE);
    }

    /** The length in km. A name that says km goes first, then {@code length}. */
    static OptionalDouble km(Edge edge) {
        Optional<String> key = edge.attributes().keys().stream()
                .filter(name -> LENGTH.matcher(name).matches()
                        && !Attributes.isMissing(edge.attributes().text(name)))
                .min(Comparator.comparing((String name) -> !name.endsWith(Attributes.KM))
                        .thenComparing(name -> !name.equals("length")));
        return key.isEmpty() ? OptionalDouble.empty() : inKm(edge, key.get());
    }

    /** The value of a key, in the unit that its name, an attribute beside it or else its graph gives. */
    static OptionalDouble inKm(Edge edge, String key) {
        OptionalDouble length = edge.attributes().number(key);
        return length.isEmpty() ? length : OptionalDouble.of(unitOf(edge, key).toKm(length.getAsDouble()));
    }

    private static LengthUnit unitOf(Edge edge, String key) {
        Matcher name = LENGTH.matcher(key);
        Optional<LengthUnit> own = LengthUnit.named(name.matches() ? Objects.toString(name.group(1), key) : key);
        String text = edge.attributes().text(UNITS.toArray(String[]::new));
        Optional<LengthUnit> stated = LengthUnit.named(text);
        if (own.isPresent() && stated.isPresent() && !own.equals(stated)) {
            throw new BadInputException("the name '" + key + "' and the unit '" + Cells.shown(text) + "' disagree");
        }
        if (own.isEmpty() && stated.isEmpty() && !Attributes.isMissing(text)) {
            throw new BadInputException(unknown(text));
        }
        return own.or(() -> stated).orElse(edge.unit());
    }

    private static Optional<String> unitKey(Attributes attributes) {
        return UNITS.stream()
                .filter(key -> !Attributes.isMissing(attributes.text(key)))
                .findFirst();
    }

    private static String unknown(String unit) {
        return Names.unknown("length unit", Cells.shown(unit), List.of("km", "m", "mi"));
    }
}
