package io.flextwin.solvers.protection;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.flextwin.core.protection.Lightpath;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The optical half of a model: which lightpaths there can be, with their routes and formats. */
sealed interface Layer permits OpaqueLayer, RoutedLayer {
    List<Candidate> candidates();

    /** Makes a candidate wide enough for a load in steps: the paper's (13) to (19). */
    void carry(int candidate, LinearExpr load);

    /**
     * Keeps the lightpaths of one demand off each other's links: the paper's (8), over links and not fibres.
     *
     * @param uses whether the demand uses a candidate; asked only where it matters
     * @param splits whether it is one flow that may split, as against whole routes
     */
    void keepApart(IntFunction<Literal> uses, boolean splits);

    /** Hints at these lightpaths, and tells by id which arcs stand for each. */
    Map<String, List<Arc>> hint(List<Lightpath> lightpaths);
}
