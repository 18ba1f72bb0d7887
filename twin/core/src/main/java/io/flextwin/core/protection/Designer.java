package io.flextwin.core.protection;

import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.plugin.Plugin;
import io.flextwin.core.plugin.Plugins;
import java.util.Map;

/** A method that designs a protected network. */
public interface Designer {
    Plugins<Provider> PROVIDERS = new Plugins<>("method", Provider.class);

    /**
     * A design with one service for each demand, in their order.
     *
     * @throws BadInputException if a demand cannot be protected or nothing fits; the message names the pair or the cause
     */
    Result design(DesignProblem problem);

    /** {@code figures} are finite numbers, such as an exact method's {@code optimal}, {@code bound} and {@code gap}. */
    record Result(Design design, Map<String, Double> figures) {}

    /** Makes the method known by name. It loads no native code. */
    interface Provider extends Plugin {
        Designer create(Parameters parameters);
    }
}
