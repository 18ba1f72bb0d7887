package io.flextwin.formats.json;

import io.flextwin.formats.text.TextFile;
import java.util.regex.Pattern;

/** Tells JSON from CSV. */
public final class JsonStart {
    private static final Pattern START = Pattern.compile("(?:(?:#|//).*\\R\\s*){0,100}+(?:\\{|\\[\\s*(?:[{\\]]|$))");

    private JsonStart() {}

    /** Whether a JSON object or a list of objects comes next, after any comments. It waits for no more than it must. */
    public static boolean isNextIn(TextFile file) {
        return START.matcher(file.arrived()).lookingAt();
    }
}
