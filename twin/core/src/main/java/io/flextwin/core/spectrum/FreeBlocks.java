package io.flextwin.core.spectrum;

/**
 * The free blocks of one fibre, in sums.
 *
 * @param slots the free slots
 * @param widest the width of the widest block
 * @param windows the sum of w(w + 1) / 2 over the blocks' widths: how many different requests could be placed
 */
public record FreeBlocks(int slots, int widest, long windows) {}
