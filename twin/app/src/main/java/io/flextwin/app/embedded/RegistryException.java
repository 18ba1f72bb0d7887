package io.flextwin.app.embedded;

/** A request that the registry cannot meet. */
final class RegistryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Confluent's HTTP statuses and error codes. */
    enum Kind {
        BAD_REQUEST(400, 400),
        SUBJECT_NOT_FOUND(404, 40401),
        VERSION_NOT_FOUND(404, 40402),
        SCHEMA_NOT_FOUND(404, 40403),
        INCOMPATIBLE_SCHEMA(409, 409),
        INVALID_SCHEMA(422, 42201),
        INVALID_VERSION(422, 42202),
        INVALID_SUBJECT(422, 42208),
        STORE_FAILED(500, 50001);

        final int status;
        final int code;

        Kind(int status, int code) {
            this.status = status;
            this.code = code;
        }
    }

    private final Kind kind;

    RegistryException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    RegistryException(Kind kind, String message, Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }
}
