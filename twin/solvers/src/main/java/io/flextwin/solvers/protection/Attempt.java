package io.flextwin.solvers.protection;

import io.flextwin.core.BadInputException;
import io.flextwin.core.plugin.Parameters;
import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.DesignProblem;
import io.flextwin.core.protection.Designer;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Service;
import io.flextwin.solvers.Quality;
import io.flextwin.solvers.protection.DesignModel.Scope;
import io.flextwin.solvers.protection.Search.Outcome;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One run of a method on one problem: the best design so far, and the best bound on the whole problem. */
final class Attempt {
    /** The parameters of both methods. */
    record Settings(int seconds, int resolution, boolean warmStart) {
        private static final int MAX_RESOLUTION = 1_000;

        Settings {
            if (resolution > MAX_RESOLUTION) {
                throw new BadInputException(
                        "parameter resolution is at most " + MAX_RESOLUTION + ", not " + resolution);
            }
        }

        static Settings of(Parameters parameters) {
            return new Settings(
                    parameters.count("time-limit", 60),
                    parameters.count("resolution", 60),
                    parameters.flag("warm-start", true));
        }
    }

    private static final double RELAXATION_SHARE = 0.25;
    private static final Comparator<Design> BEST_FIRST =
            Comparator.comparingInt(Design::slotsUsed).thenComparingLong(Attempt::reservedKbps);

    private final Settings settings;
    private final Deadline deadline;
    private final Instance instance;
    private final Map<String, Double> figures = new TreeMap<>();
    private @Nullable Design best;
    private int bound;

    /** Starts from the design of {@code fast}, and where the virtual degree binds, from the bound without it. */
    Attempt(DesignProblem problem, Settings settings) {
        this.settings = settings;
        deadline = Deadline.in(settings.seconds());
        instance = new Instance(problem, settings.resolution());
        bound = problem.demands().isEmpty() ? 0 : 1;
        if (settings.warmStart()) {
            Designer.PROVIDERS.find("fast").ifPresent(this::startFrom);
        }
        if (instance.degreeBinds()) {
            Design relaxed = search(Scope.WITHOUT_DEGREE, RELAXATION_SHARE).design();
            if (relaxed != null && keepsDegree(relaxed)) {
                offer(relaxed);
            }
        }
    }

    private void startFrom(Designer.Provider heuristic) {
        try {
            Design start = heuristic
                    .create(new Parameters(Map.of()))
                    .design(instance.problem())
                    .design();
            figures.put("start", (double) start.slotsUsed());
            best = start;
        } catch (BadInputException nothingFits) {
            // A heuristic that finds nothing proves nothing.
            best = null;
        }
    }

    private boolean keepsDegree(Design design) {
        List<String> sources = design.lightpaths().stream()
                .map(lightpath -> lightpath.placement().route().source())
                .toList();
        List<String> ends = design.lightpaths().stream()
                .map(Lightpath::placement)
                .map(placement -> placement.route().destination())
                .toList();
        return instance.network().topology().nodes().stream()
                .allMatch(node -> Math.max(Collections.frequency(sources, node), Collections.frequency(ends, node))
                        <= instance.problem().virtualDegree());
    }

    /** Searches for a share of the time that is left. Every scope is a relaxation, so its bound holds for the whole. */
    Outcome search(Scope scope, double share) {
        Outcome outcome = Search.run(instance, scope, best, bound, deadline.share(share));
        bound = Math.max(bound, outcome.bound());
        if (best == null && bound > instance.slots() - instance.guard()) {
            throw new BadInputException("it is proved that no design fits in " + instance.slots() + " slots"
                    + (instance.degreeBinds()
                            ? " with a virtual degree of " + instance.problem().virtualDegree()
                            : ""));
        }
        return outcome;
    }

    Outcome place(Design routed) {
        return SpectrumStep.place(instance, routed, deadline);
    }

    void offer(@Nullable Design design) {
        if (design != null && (best == null || BEST_FIRST.compare(design, best) <= 0)) {
            best = design;
        }
    }

    boolean hasDesign() {
        return best != null;
    }

    /** Adds the figures of one step, if it found a solution. */
    void report(String step, Outcome outcome) {
        if (outcome.design() != null) {
            figures.put(step + "Objective", (double) outcome.objective());
            figures.put(
                    step + "Gap", quality(outcome.objective(), outcome.bound()).gap());
        }
    }

    Designer.Result result() {
        if (best == null) {
            throw new BadInputException("no design was found within the time limit of " + settings.seconds()
                    + " s, though there may be one; raise time-limit");
        }
        figures.putAll(quality(best.slotsUsed(), bound).figures());
        return new Designer.Result(best, Collections.unmodifiableMap(figures));
    }

    /** A bound is for rates in whole steps, so a design with finer rates may be below it. */
    private static Quality quality(int objective, int bound) {
        return new Quality(objective, Math.min(objective, bound));
    }

    private static long reservedKbps(Design design) {
        return Math.round(1e6
                * design.services().stream()
                        .flatMap(service -> service.flows().stream())
                        .mapToDouble(Service.Flow::gbps)
                        .sum());
    }
}
