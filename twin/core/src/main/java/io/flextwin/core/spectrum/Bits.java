package io.flextwin.core.spectrum;

/** Runs of bits in one word, found without a branch on the bits, which a processor could not foresee. */
final class Bits {
    private Bits() {}

    /** The bits at which {@code length} set bits in a row start. The length is from 1 to 64. */
    static long runStarts(long word, int length) {
        long starts = word;
        int left = length;
        for (int round = 0; round < 6; round++) {
            int half = left >> 1;
            starts &= starts >>> half;
            left -= half;
        }
        return starts;
    }

    /** The bits of one word that lie in the slots from {@code first} up to {@code end}, which must touch the word. */
    static long mask(int word, int first, int end) {
        long fromFirst = first >> 6 == word ? -1L << first : -1L;
        long belowEnd = (end - 1) >> 6 == word ? -1L >>> -end : -1L;
        return fromFirst & belowEnd;
    }
}
