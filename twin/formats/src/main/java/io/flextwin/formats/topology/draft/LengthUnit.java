package io.flextwin.formats.topology.draft;

import io.flextwin.formats.topology.Attributes;
import java.util.Optional;

/** The units in which a file may give a length. */
public enum LengthUnit {
    KILOMETRE,
    METRE,
    MILE;

    private static final double KM_PER_MILE = 1.609344;

    static Optional<LengthUnit> named(String word) {
        return switch (Attributes.key(word).replaceFirst("(?<=km|re|er|le)s$", "")) {
            case "km", "kilometre", "kilometer" -> Optional.of(KILOMETRE);
            case "m", "metre", "meter" -> Optional.of(METRE);
            case "mi", "mile" -> Optional.of(MILE);
            default -> Optional.empty();
        };
    }

    double toKm(double length) {
        return switch (this) {
            case KILOMETRE -> length;
            case METRE -> length / 1000;
            case MILE -> length * KM_PER_MILE;
        };
    }
}
