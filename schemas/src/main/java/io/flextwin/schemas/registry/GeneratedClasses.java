package io.flextwin.schemas.registry;

import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;
import org.apache.kafka.common.errors.SerializationException;

/** The classes generated from our schemas: the only ones that a schema from outside may cause to be loaded. */
public final class GeneratedClasses {
    private static final String PACKAGE = "io.flextwin.avro";

    private static boolean trusted;

    private GeneratedClasses() {}

    /** Adds the generated package to what Avro trusts in this JVM. {@link WireFormatSerde} does so itself; other serdes need it. */
    public static synchronized void trust() {
        if (!trusted) {
            ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                    ClassSecurityValidator.getGlobal(),
                    type -> type.getPackageName().equals(PACKAGE)));
            trusted = true;
        }
    }

    static Class<? extends SpecificRecord> namedLike(Schema schema) {
        String problem = "wrong type: " + schema.getFullName() + " is not a record of " + PACKAGE;
        if (schema.getType() != Schema.Type.RECORD || !PACKAGE.equals(schema.getNamespace())) {
            throw new SerializationException(problem);
        }
        try {
            return Class.forName(schema.getFullName(), false, GeneratedClasses.class.getClassLoader())
                    .asSubclass(SpecificRecord.class);
        } catch (ClassNotFoundException | ClassCastException | NoClassDefFoundError e) {
            // The error comes from a name in the wrong case, on a file system that ignores case.
            throw new SerializationException(problem, e);
        }
    }
}
