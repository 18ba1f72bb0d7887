package io.flextwin.solvers.migration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps lightpaths lit that a solution would darken, by parking each on the highest slots of its route that nobody
 * needs meanwhile. The longest dark goes first. It takes O(n^2 s) for s slots.
 */
final class Parking {
    private Parking() {}

    /** The better of two orders once parked. Few long periods need fewer parks, but cost more where there is none. */
    static List<Itinerary> order(Lightpaths paths, int[] targets) {
        List<Itinerary> fewest = of(paths, Timetable.tighten(paths, FewestDark.order(paths, targets), Penalty.COUNT));
        List<Itinerary> shortest =
                of(paths, Timetable.tighten(paths, ShortestDark.order(paths, targets), Penalty.PERIODS));
        return periods(fewest) <= periods(shortest) ? fewest : shortest;
    }

    private static int periods(List<Itinerary> solution) {
        return solution.stream().mapToInt(Itinerary::darkSteps).sum();
    }

    static List<Itinerary> of(Lightpaths paths, List<Itinerary> solution) {
        List<Itinerary> parked = new ArrayList<>(solution);
        List<Integer> dark = IntStream.range(0, paths.count())
                .filter(p -> solution.get(p).darkSteps() > 0)
                .boxed()
                .sorted(Comparator.comparingInt(p -> -solution.get(p).darkSteps()))
                .toList();
        for (int p : dark) {
            Itinerary own = solution.get(p);
            int park = Arrays.stream(paths.starts(p))
                    .filter(first -> first != paths.home(p) && first != own.target())
                    .filter(first -> isVacant(paths, parked, p, first))
                    .max()
                    .orElse(Itinerary.NOWHERE);
            parked.set(p, new Itinerary(own.target(), park, own.leave(), own.arrive()));
        }
        return parked;
    }

    private static boolean isVacant(Lightpaths paths, List<Itinerary> solution, int p, int first) {
        Itinerary own = solution.get(p);
        for (int q : paths.neighbours(p)) {
            Itinerary other = solution.get(q);
            boolean meanwhile = other.leave() <= own.arrive() && own.leave() <= other.arrive();
            if ((other.leave() >= own.leave() && paths.clash(p, first, q, paths.home(q)))
                    || (other.arrive() <= own.arrive() && paths.clash(p, first, q, other.target()))
                    || (other.parks() && meanwhile && paths.clash(p, first, q, other.park()))) {
                return false;
            }
        }
        return true;
    }
}
