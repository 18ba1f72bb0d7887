package io.flextwin.core.spectrum;

/**
 * A block on the flexible grid of ITU-T G.694.1: its centre is 193.1 THz + n × 6.25 GHz, and its width m × 12.5 GHz. Slot
 * 0 starts at 191.3 THz, the foot of the C band.
 */
public record FrequencySlot(int n, int m) {
    public static final double SLOT_GHZ = 12.5;

    private static final int N_OF_THE_BAND_EDGE = -288;
    private static final int N_OF_ZERO_HERTZ = -30_896;
    private static final double STEPS_A_TERAHERTZ = 160;

    public static FrequencySlot of(int firstSlot, int slots) {
        return new FrequencySlot(N_OF_THE_BAND_EDGE + 2 * firstSlot + slots, slots);
    }

    public double centreTerahertz() {
        return (n - N_OF_ZERO_HERTZ) / STEPS_A_TERAHERTZ;
    }
}
