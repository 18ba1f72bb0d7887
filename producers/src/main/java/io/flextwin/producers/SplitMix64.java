package io.flextwin.producers;

import java.util.List;

/**
 * The generator of Steele, Lea and Flood (2014). It is spelled out here because the JDK does not promise that its own
 * gives the same numbers in every release.
 */
final class SplitMix64 {
    private long state;

    SplitMix64(long seed) {
        this.state = seed;
    }

    /** A stream of its own for one purpose, so that drawing from it leaves the seed's other streams as they are. */
    static SplitMix64 forPurpose(long seed, String purpose) {
        return new SplitMix64(new SplitMix64(seed).nextLong() ^ purpose.hashCode());
    }

    long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** Uniform from 0 up to, but not including, 1. */
    double nextFraction() {
        return (double) (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Uniform below the bound. With 63 bits, the remainder's bias is too small to observe. */
    int nextBelow(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    <T> T nextOf(List<T> choices) {
        return choices.get(nextBelow(choices.size()));
    }

    double nextExponential(double mean) {
        return -mean * StrictMath.log(1 - nextFraction());
    }
}
