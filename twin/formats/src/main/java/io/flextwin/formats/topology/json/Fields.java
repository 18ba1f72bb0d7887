package io.flextwin.formats.topology.json;

import io.flextwin.formats.json.Field;
import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Place;

/** A JSON value in the terms of a draft. */
final class Fields {
    private Fields() {}

    static Place placeOf(Field field) {
        return new Place(0, field.path());
    }

    /** The plain values of an object. */
    static Attributes attributesOf(Field object) {
        Attributes attributes = new Attributes();
        object.members()
                .forEach((name, member) -> attributes.with(
                        name, member.value().isValueNode() ? member.value().asText() : ""));
        return attributes;
    }
}
