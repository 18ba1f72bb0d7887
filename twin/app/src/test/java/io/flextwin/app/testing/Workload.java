package io.flextwin.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.flextwin.app.run.LocalTwin;
import io.flextwin.core.engine.Twin;
import io.flextwin.core.event.Fact;
import io.flextwin.core.event.Input;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.event.Sequenced;
import io.flextwin.formats.topology.Topologies;
import io.flextwin.producers.LoadCurve;
import io.flextwin.producers.PoissonTraffic;
import io.flextwin.producers.Traffic;
import io.flextwin.producers.Widths;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Seeded traffic on a network, and the facts that an undisturbed twin makes of it. */
public record Workload(Input.DefineNetwork definition, double erlangs, int widest, long seed) {
    public static final NetworkSpec NSFNET = NetworkSpec.of(Topologies.load("nsfnet"), NetworkSpec.DEFAULT_SLOTS);

    /** Endless, and the same at each call. */
    public Iterator<Input> inputs() {
        return Traffic.inputs(new PoissonTraffic(new PoissonTraffic.Settings(
                definition.spec().topology().nodes(),
                LoadCurve.steady(erlangs),
                Widths.range(1, widest),
                PoissonTraffic.DEFAULT_MEAN_HOLDING,
                seed)));
    }

    public List<Sequenced<Fact>> factsOfFirst(long count) {
        List<Sequenced<Fact>> facts = new ArrayList<>();
        Twin twin = LocalTwin.define(definition, (sequence, fact) -> facts.add(new Sequenced<>(sequence, fact)));

        Iterator<Input> inputs = inputs();
        for (long sent = 0; sent < count; sent++) {
            assertThat(twin.handle(inputs.next())).isEmpty();
        }
        return facts;
    }
}
