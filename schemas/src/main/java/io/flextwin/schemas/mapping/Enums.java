package io.flextwin.schemas.mapping;

/** The engine's enums and the schemas' have the same constants, which a test holds. */
public final class Enums {
    private Enums() {}

    public static <T extends Enum<T>> T as(Class<T> type, Enum<?> constant) {
        return Enum.valueOf(type, constant.name());
    }
}
