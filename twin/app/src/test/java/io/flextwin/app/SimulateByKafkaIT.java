package io.flextwin.app;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulateByKafkaIT {
    @ParameterizedTest
    @MethodSource("io.flextwin.app.Reference#rows")
    void theReferenceTracesGiveTheReferenceCounts(Reference.Row row) {
        row.assertMatches(Invocation.simulate(row.arguments() + " --via kafka"));
    }
}
