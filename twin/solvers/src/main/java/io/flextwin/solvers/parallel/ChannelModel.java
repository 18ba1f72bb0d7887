package io.flextwin.solvers.parallel;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.flextwin.core.defrag.parallel.Channel;
import io.flextwin.core.defrag.parallel.Component;
import io.flextwin.core.defrag.parallel.Solution;
import io.flextwin.solvers.Answer;
import io.flextwin.solvers.CpSatRun;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Equations 11 to 13 of Zhang, You and Zhu (2016) for one component: a variable for each channel. */
final class ChannelModel {
    private ChannelModel() {}

    /** A solution, and how much of the limit it took. */
    record Outcome(Solution solution, double seconds) {}

    /** Neither bound of the result is worse than that of {@code start}, however soon the limit is reached. */
    static Outcome improve(Component component, Solution start, CpSatRun run) {
        List<Channel> channels = component.channels();
        Set<Channel> hinted = Set.copyOf(start.channels());
        CpModel model = CpSatRun.newModel();
        BoolVar[] taken = new BoolVar[channels.size()];
        Arrays.setAll(taken, channel -> model.newBoolVar(""));
        for (int channel = 0; channel < taken.length; channel++) {
            model.addHint(taken[channel], hinted.contains(channels.get(channel)));
        }
        for (BitSet clique : component.cliques()) {
            model.addAtMostOne(
                    clique.stream().mapToObj(channel -> taken[channel]).toArray(Literal[]::new));
        }
        model.maximize(LinearExpr.weightedSum(
                taken, channels.stream().mapToLong(Channel::weight).toArray()));

        // The linear relaxation is nearly tight, so it pays to have all of it from the start.
        Answer answer = run.solve(
                model, parameters -> parameters.setLinearizationLevel(2).setAddLpConstraintsLazily(false));
        if (!answer.found()) {
            return new Outcome(start, answer.seconds());
        }
        Solution found = new Solution(
                IntStream.range(0, taken.length)
                        .filter(channel -> answer.isTrue(taken[channel]))
                        .mapToObj(channels::get)
                        .toList(),
                Math.min(start.upperBound(), Math.round(answer.bound().orElseThrow())));
        return new Outcome(
                found.weight() > start.weight() ? found : new Solution(start.channels(), found.upperBound()),
                answer.seconds());
    }
}
