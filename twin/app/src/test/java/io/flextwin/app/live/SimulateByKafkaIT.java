package io.flextwin.app.live;

import io.flextwin.app.testing.Invocation;
import io.flextwin.app.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulateByKafkaIT {
    @ParameterizedTest
    @MethodSource("io.flextwin.app.testing.Reference#rows")
    void theReferenceTracesGiveTheReferenceCounts(Reference.Row row) {
        row.assertMatches(Invocation.simulate(row.arguments() + " --via kafka"));
    }
}
