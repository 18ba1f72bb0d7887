package io.flextwin.schemas.registry;

import org.jspecify.annotations.Nullable;

/** The registry gave no usable answer. This says nothing about a record, so none may be dropped because of it. */
public final class RegistryUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RegistryUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
