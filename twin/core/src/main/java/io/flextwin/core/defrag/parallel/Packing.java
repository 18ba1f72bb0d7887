package io.flextwin.core.defrag.parallel;

import java.util.Arrays;
import java.util.List;

/**
 * Channels of one component that do not conflict, chosen by Algorithm 2 of Zhang, You and Zhu (2016) in O(A (log A +
 * hops width)) for A channels, and then improved while any connection can take a lower channel.
 */
final class Packing {
    private static final int STAYS = -1;

    private final Component component;
    private final int[] chosen;
    private final boolean[] taken;

    private Packing(Component component) {
        this.component = component;
        this.chosen = new int[component.connections()];
        this.taken = new boolean[component.cells()];
        Arrays.fill(chosen, STAYS);
    }

    /** Takes the channels that still fit, by falling priority. Any channel is preferred to staying. */
    static Packing greedy(Component component, double[] priorities) {
        Packing packing = new Packing(component);
        for (long key : fallingOrder(priorities)) {
            int channel = (int) key;
            if (packing.chosen[component.ownerOf(channel)] == STAYS && packing.fits(channel)) {
                packing.chosen[component.ownerOf(channel)] = channel;
                packing.mark(channel, true);
            }
        }
        packing.settle();
        return packing;
    }

    /** Each index under its priority in one long, since sorting boxed indices would dominate an iteration. */
    private static long[] fallingOrder(double[] priorities) {
        long[] keys = new long[priorities.length];
        for (int index = 0; index < keys.length; index++) {
            int bits = Float.floatToIntBits((float) -priorities[index]);
            int ordered = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
            keys[index] = ((long) ordered << Integer.SIZE) | index;
        }
        Arrays.sort(keys);
        return keys;
    }

    long weight() {
        long weight = 0;
        for (int channel : chosen) {
            weight += channel == STAYS ? 0 : component.weightOf(channel);
        }
        return weight;
    }

    List<Channel> channels() {
        return Arrays.stream(chosen)
                .filter(channel -> channel != STAYS)
                .mapToObj(component.channels()::get)
                .toList();
    }

    /** Priorities steer connections off the slots that others want; this hands back those that no one took. */
    private void settle() {
        for (boolean lowered = true; lowered; ) {
            lowered = false;
            for (int connection = 0; connection < chosen.length; connection++) {
                lowered |= lower(connection);
            }
        }
    }

    private boolean lower(int connection) {
        int present = chosen[connection];
        int end = present == STAYS ? component.firstChannelOf(connection + 1) : present;
        mark(present, false);
        for (int channel = component.firstChannelOf(connection); channel < end; channel++) {
            if (fits(channel)) {
                chosen[connection] = channel;
                break;
            }
        }
        mark(chosen[connection], true);
        return chosen[connection] != present;
    }

    private boolean fits(int channel) {
        int[] runs = component.runsOf(channel);
        for (int run = 0; run < runs.length; run += 2) {
            for (int cell = runs[run]; cell < runs[run + 1]; cell++) {
                if (taken[cell]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void mark(int channel, boolean value) {
        if (channel != STAYS) {
            int[] runs = component.runsOf(channel);
            for (int run = 0; run < runs.length; run += 2) {
                Arrays.fill(taken, runs[run], runs[run + 1], value);
            }
        }
    }
}
