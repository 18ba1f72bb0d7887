package io.flextwin.schemas.registry;

import org.apache.kafka.common.errors.SerializationException;

/** The registry itself says that it has no schema with an id, so a record that carries the id is bad. */
public final class UnknownSchemaIdException extends SerializationException {
    private static final long serialVersionUID = 1L;

    UnknownSchemaIdException(int id) {
        super("unknown schema id " + id);
    }
}
