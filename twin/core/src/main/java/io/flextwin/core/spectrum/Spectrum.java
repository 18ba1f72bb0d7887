package io.flextwin.core.spectrum;

import io.flextwin.core.network.Route;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One bit for each slot of each fibre, set where the slot is used. */
public final class Spectrum implements SpectrumView {
    private final int fibres;
    private final int slots;
    private final int wordsPerFibre;
    // The bits above the band are set for good, and there is at least one, so a search needs no test for the edge.
    private final long[] words;
    private final long[] reservedWords;
    private final int[] usedByFibre;
    private final long capacity;
    private final int usableFibres;
    private long usedSlots;

    public Spectrum(int fibres, int slots) {
        this(fibres, slots, List.of());
    }

    /** The reserved blocks are never free, and count neither in the used slots nor in the capacity. */
    public Spectrum(int fibres, int slots, List<Placement> reserved) {
        this.fibres = fibres;
        this.slots = slots;
        this.wordsPerFibre = slots / Long.SIZE + 1;
        this.words = new long[fibres * wordsPerFibre];
        this.usedByFibre = new int[fibres];
        for (int fibre = 1; fibre <= fibres; fibre++) {
            words[fibre * wordsPerFibre - 1] = -1L << slots;
        }
        reserved.forEach(this::cover);
        this.reservedWords = words.clone();
        this.capacity = (long) fibres * slots - usedSlots;
        this.usableFibres = (int) Math.max(
                1,
                IntStream.range(0, fibres)
                        .filter(fibre -> usedOn(fibre) < slots)
                        .count());
        this.usedSlots = 0;
    }

    private Spectrum(Spectrum original) {
        this.fibres = original.fibres;
        this.slots = original.slots;
        this.wordsPerFibre = original.wordsPerFibre;
        this.words = original.words.clone();
        this.usedByFibre = original.usedByFibre.clone();
        this.reservedWords = original.reservedWords;
        this.capacity = original.capacity;
        this.usableFibres = original.usableFibres;
        this.usedSlots = original.usedSlots;
    }

    /** Marks a free block as used. */
    public void occupy(Placement placement) {
        if (!isFree(placement)) {
            throw new IllegalStateException(placement + " are not free");
        }
        cover(placement);
    }

    /** Marks a block inside the band as used, whether or not parts of it are already. */
    public void cover(Placement placement) {
        paint(placement, true);
    }

    public void release(Placement placement) {
        paint(placement, false);
    }

    private void paint(Placement placement, boolean used) {
        Route route = placement.route();
        int end = placement.endSlot();
        for (int word = placement.firstSlot() >> 6; word <= (end - 1) >> 6; word++) {
            long mask = Bits.mask(word, placement.firstSlot(), end);
            for (int hop = 0; hop < route.hops(); hop++) {
                int at = route.fibre(hop) * wordsPerFibre + word;
                long painted = used ? words[at] | mask : words[at] & ~mask;
                int gain = Long.bitCount(painted) - Long.bitCount(words[at]);
                usedSlots += gain;
                usedByFibre[route.fibre(hop)] += gain;
                words[at] = painted;
            }
        }
    }

    @Override
    public int fibres() {
        return fibres;
    }

    @Override
    public int usableFibres() {
        return usableFibres;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public long usedSlots() {
        return usedSlots;
    }

    @Override
    public boolean isFree(int fibre, int slot) {
        return slot >= 0 && slot < slots && (words[fibre * wordsPerFibre + (slot >> 6)] & (1L << slot)) == 0;
    }

    @Override
    public boolean isFree(Placement placement) {
        if (placement.firstSlot() > slots - placement.slots()) {
            return false;
        }
        int end = placement.endSlot();
        for (int word = placement.firstSlot() >> 6; word <= (end - 1) >> 6; word++) {
            if ((usedAlong(placement.route(), word) & Bits.mask(word, placement.firstSlot(), end)) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int usedIn(int fibre, int firstSlot, int width) {
        int end = firstSlot + width;
        int used = 0;
        for (int word = firstSlot >> 6; word <= (end - 1) >> 6; word++) {
            used += Long.bitCount(words[fibre * wordsPerFibre + word] & Bits.mask(word, firstSlot, end));
        }
        return used;
    }

    @Override
    public int usedIn(int[] some, int firstSlot, int width) {
        int end = firstSlot + width;
        int used = 0;
        for (int word = firstSlot >> 6; word <= (end - 1) >> 6; word++) {
            long mask = Bits.mask(word, firstSlot, end);
            for (int fibre : some) {
                used += Long.bitCount(words[fibre * wordsPerFibre + word] & mask);
            }
        }
        return used;
    }

    @Override
    public int usedOn(int fibre) {
        return usedByFibre[fibre];
    }

    @Override
    public int nextUsed(Route route, int from) {
        int word = from >> 6;
        long used = usedAlong(route, word) & (-1L << from);
        while (used == 0) {
            used = usedAlong(route, ++word);
        }
        return (word << 6) + Long.numberOfTrailingZeros(used);
    }

    @Override
    public int freeAlong(Route route) {
        int free = 0;
        for (int word = 0; word < wordsPerFibre; word++) {
            free += Long.bitCount(~usedAlong(route, word));
        }
        return free;
    }

    @Override
    public int freeAlong(Route route, int first, int end) {
        int free = 0;
        for (int word = first >> 6; word <= (end - 1) >> 6; word++) {
            free += Long.bitCount(~usedAlong(route, word) & Bits.mask(word, first, end));
        }
        return free;
    }

    @Override
    public int firstFit(Route route, int width, int lowest) {
        int start = lowest;
        for (int word = lowest >> 6; word < wordsPerFibre; word++) {
            int base = word << 6;
            long fromLowest = base < lowest ? -1L << lowest : -1L;
            long used = usedAlong(route, word) & fromLowest;
            // The free run that reaches into this word, then those that lie inside it.
            if (base + Long.numberOfTrailingZeros(used) - start >= width) {
                return start;
            }
            long inside = width <= Long.SIZE ? Bits.runStarts(~used & fromLowest, width) : 0;
            if (inside != 0) {
                return base + Long.numberOfTrailingZeros(inside);
            }
            start = used == 0 ? start : base + Long.SIZE - Long.numberOfLeadingZeros(used);
        }
        return NO_FIT;
    }

    @Override
    public int lastFit(Route route, int width, int first, int end) {
        int top = end;
        for (int word = (end - 1) >> 6; word >= first >> 6; word--) {
            int base = word << 6;
            long used = usedAlong(route, word) & Bits.mask(word, first, end);
            while (used != 0) {
                if (top - (base + Long.SIZE - Long.numberOfLeadingZeros(used)) >= width) {
                    return top - width;
                }
                // The highest used run starts just above the highest free slot below it.
                int runStart = Long.SIZE - Long.numberOfLeadingZeros(~used & (Long.highestOneBit(used) - 1));
                top = base + runStart;
                used &= (1L << runStart) - 1;
            }
        }
        return top - first >= width ? top - width : NO_FIT;
    }

    @Override
    public BitSet used(int fibre) {
        return bitsOf(fibre, words);
    }

    @Override
    public BitSet reserved(int fibre) {
        return bitsOf(fibre, reservedWords);
    }

    @Override
    public long capacity() {
        return capacity;
    }

    private BitSet bitsOf(int fibre, long[] all) {
        BitSet bits = BitSet.valueOf(Arrays.copyOfRange(all, fibre * wordsPerFibre, (fibre + 1) * wordsPerFibre));
        bits.clear(slots, wordsPerFibre * Long.SIZE);
        return bits;
    }

    @Override
    public FreeBlocks freeBlocks(int fibre) {
        int free = 0;
        int widest = 0;
        long windows = 0;
        int start = 0;
        for (int word = 0; word < wordsPerFibre; word++) {
            long used = words[fibre * wordsPerFibre + word];
            while (used != 0) {
                int width = (word << 6) + Long.numberOfTrailingZeros(used) - start;
                free += width;
                widest = Math.max(widest, width);
                windows += width * (width + 1L) / 2;
                long carried = used + Long.lowestOneBit(used);
                start = (word << 6) + Long.numberOfTrailingZeros(carried);
                used &= carried;
            }
        }
        return new FreeBlocks(free, widest, windows);
    }

    @Override
    public double fragmentation(int fibre) {
        int free = slots - usedByFibre[fibre];
        return free == 0 ? 0 : 1 - (double) widestFree(fibre) / free;
    }

    /** The runs that touch a word's edge come first, since mostly no run inside a word is wider. */
    private int widestFree(int fibre) {
        int widest = 0;
        int run = 0;
        for (int at = fibre * wordsPerFibre; at < (fibre + 1) * wordsPerFibre; at++) {
            widest = Math.max(widest, run + Long.numberOfTrailingZeros(words[at]));
            run = Long.numberOfLeadingZeros(words[at]) + (words[at] == 0 ? run : 0);
        }
        for (int at = fibre * wordsPerFibre; at < (fibre + 1) * wordsPerFibre && widest < Long.SIZE; at++) {
            for (long wider = Bits.runStarts(~words[at], widest + 1); wider != 0; wider &= wider >>> 1) {
                widest++;
            }
        }
        return widest;
    }

    @Override
    public Spectrum copy() {
        return new Spectrum(this);
    }

    @Override
    public void copyAlong(Route route, Spectrum copy) {
        for (int hop = 0; hop < route.hops(); hop++) {
            int fibre = route.fibre(hop);
            System.arraycopy(words, fibre * wordsPerFibre, copy.words, fibre * wordsPerFibre, wordsPerFibre);
            copy.usedSlots += usedByFibre[fibre] - copy.usedByFibre[fibre];
            copy.usedByFibre[fibre] = usedByFibre[fibre];
        }
    }

    private long usedAlong(Route route, int word) {
        long used = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            used |= words[route.fibre(hop) * wordsPerFibre + word];
        }
        return used;
    }
}
