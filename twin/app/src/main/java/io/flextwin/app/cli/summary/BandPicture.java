package io.flextwin.app.cli.summary;

import java.util.function.IntBinaryOperator;

/** Draws a band as a line of text: a character for each stretch of it, darker the more of that is lit. */
final class BandPicture {
    private static final int MOST_COLUMNS = 60;
    private static final String SHADES = " .:+#";

    private BandPicture() {}

    /** {@code litIn} counts the lit slots of all the fibres, from a first slot and over a width. */
    static String of(int slots, int fibres, IntBinaryOperator litIn) {
        int columns = Math.min(MOST_COLUMNS, slots);
        StringBuilder picture = new StringBuilder();
        for (int column = 0; column < columns; column++) {
            int first = column * slots / columns;
            int width = (column + 1) * slots / columns - first;
            double shade = (SHADES.length() - 1.0) * litIn.applyAsInt(first, width) / ((double) width * fibres);
            picture.append(SHADES.charAt((int) Math.ceil(shade)));
        }
        return picture.toString();
    }
}
