package io.flextwin.core.protection.design;

import io.flextwin.core.protection.design.Routing.Spread;

/**
 * Lowers the fullest fibre by rerouting one demand after another, under prices that grow ever steeper, as in the
 * approximation of concurrent flow by Shahrokhi and Matula (1990). Late rounds also make the trunks that end highest
 * dearer, as the router PathFinder does (McMurchie and Ebeling, 1995). A round takes O(D g m log n) for D demands.
 */
final class Balancing {
    private static final int FEWEST_ROUNDS = 8;
    private static final int MOST_ROUNDS = 60;
    private static final long WORK = 20_000_000;
    private static final int FIRST_SQUARINGS = 2;
    private static final int LAST_SQUARINGS = 5;

    private Balancing() {}

    /** The lowest layout of any round. The start is left as it is. */
    static Layout of(Routing start, Spread spread) {
        Routing routing = start.copy();
        Layout best = new Layout(start);
        int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, WORK / Math.max(1, start.work())));
        int roundsAPower = Math.max(1, rounds / 15);
        for (int round = 0; round < rounds; round++) {
            int squarings = FIRST_SQUARINGS + round / roundsAPower;
            routing.levels().focus(Math.min(squarings, LAST_SQUARINGS));
            for (int demand = 0; demand < routing.problem().demands().size(); demand++) {
                routing.reroute(demand, spread);
            }
            Layout layout = new Layout(routing.copy());
            if (layout.isBetterThan(best)) {
                best = layout;
            }
            if (squarings > LAST_SQUARINGS) {
                for (Layout.Block block : layout.blocks()) {
                    if (block.placement().endSlot() >= best.top()) {
                        routing.levels().blame(block.trunk().route());
                    }
                }
            }
        }
        return best;
    }
}
