package io.flextwin.formats.text;

import io.flextwin.core.Internal;
import java.text.Normalizer;

/** The text of single values. */
@Internal
public final class Cells {
    private static final int MOST_SHOWN = 60;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final String ZERO_WIDTH_SPACE = Character.toString(0x200B);

    private Cells() {}

    /** Removes the differences that an editor does not show: blanks around the text, and how accents are stored. */
    public static String clean(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace(NO_BREAK_SPACE, ' ')
                .replace(ZERO_WIDTH_SPACE, "")
                .strip();
    }

    /** The text, cut to fit a one-line message, with no character that a terminal would obey. */
    public static String shown(String text) {
        return (text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text)
                .replace('\n', ' ')
                .replaceAll("\\p{Cc}", "?");
    }
}
