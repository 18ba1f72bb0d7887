package io.flextwin.schemas.registry;

import org.apache.kafka.common.errors.SerializationException;

/** The registry finds a schema invalid, or incompatible with its subject. Trying again will not help. */
public final class RegistrationRefusedException extends SerializationException {
    private static final long serialVersionUID = 1L;

    RegistrationRefusedException(String subject, String cause) {
        super("the schema registry refused the schema for subject '" + subject + "': " + cause);
    }
}
