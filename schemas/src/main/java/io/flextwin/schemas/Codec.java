package io.flextwin.schemas;

import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;

/** A value type, the generated class that carries it, and the way from each to the other. */
public record Codec<V, A extends SpecificRecord>(Class<A> carrier, Function<V, A> encode, Function<A, V> decode) {
    /** For a generated class that is used as it is. */
    public static <A extends SpecificRecord> Codec<A, A> of(Class<A> carrier) {
        return new Codec<>(carrier, Function.identity(), Function.identity());
    }

    public Schema schema() {
        return SpecificData.getForClass(carrier).getSchema(carrier);
    }
}
