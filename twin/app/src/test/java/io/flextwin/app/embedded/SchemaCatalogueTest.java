package io.flextwin.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.avro.Input;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;

class SchemaCatalogueTest {
    private static final Schema INT = Schema.create(Schema.Type.INT);
    private static final Schema LONG = Schema.create(Schema.Type.LONG);

    private final List<SchemaVersion> stored = new ArrayList<>();
    private boolean acknowledging = true;
    private final SchemaCatalogue catalogue = new SchemaCatalogue(List.of(), version -> {
        stored.add(version);
        if (!acknowledging) {
            throw new IllegalStateException("no acknowledgement");
        }
    });

    @Test
    void aSchemaHasOneIdAcrossSubjectsWhateverItsLayout() {
        int id = catalogue
                .register("a", parse("{\"type\":\"int\",\"x\":1,\"y\":2}"))
                .id();

        assertThat(catalogue
                        .register("b", parse("{ \"y\": 2,\n \"x\": 1, \"type\": \"int\" }"))
                        .id())
                .isEqualTo(id);
    }

    @Test
    void anOldVersionRegistersAgainWithoutACheckOrAWrite() {
        SchemaVersion first = catalogue.register("a", INT);
        catalogue.register("a", LONG);

        assertThat(catalogue.register("a", INT)).isEqualTo(first);
        assertThat(stored).hasSize(2);
    }

    @Test
    void ourSchemaWithoutDocsAndJavaPropertiesIsACompatibleNewVersion() {
        Schema ours = Input.getClassSchema();
        int id = catalogue.register("a", ours).id();

        assertThat(catalogue
                        .register("a", parse(SchemaNormalization.toParsingForm(ours)))
                        .version())
                .isEqualTo(2);
        assertThat(catalogue.schemaById(id)).isEqualTo(ours.toString()).contains("avro.java.string", "\"doc\"");
    }

    @Test
    void aWriteThatWasNotAcknowledgedIsNotServedAndItsIdIsNotReused() {
        acknowledging = false;
        assertThatThrownBy(() -> catalogue.register("a", INT)).hasMessage("no acknowledgement");
        assertThat(catalogue.subjects()).isEmpty();

        acknowledging = true;
        int id = catalogue.register("b", LONG).id();

        assertThat(new SchemaCatalogue(stored, version -> {}).schemaById(id)).isEqualTo(LONG.toString());
    }

    private static Schema parse(String schema) {
        return new Schema.Parser().parse(schema);
    }
}
