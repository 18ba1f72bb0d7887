package io.flextwin.solvers.migration;

import java.util.List;

/**
 * One lightpath's part in a solution. If it leaves and arrives in one step it makes before it breaks, or just stays.
 *
 * @param target its first slot in the end
 * @param park its first slot between leaving and arriving, or {@link #NOWHERE} if it is dark then
 * @param leave the last step in which it holds its old slots
 * @param arrive the first step in which it holds its target, the paper's acyclic hop count
 */
record Itinerary(int target, int park, int leave, int arrive) {
    static final int NOWHERE = -1;

    boolean parks() {
        return park != NOWHERE;
    }

    int darkSteps() {
        return parks() ? 0 : arrive - leave;
    }

    static int[] targetsOf(List<Itinerary> itineraries) {
        return itineraries.stream().mapToInt(Itinerary::target).toArray();
    }
}
