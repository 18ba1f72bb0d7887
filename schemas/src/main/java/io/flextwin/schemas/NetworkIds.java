package io.flextwin.schemas;

import io.flextwin.core.BadInputException;

/** The ids of networks, which are record keys, parts of store keys, parts of URLs and metric labels. */
public final class NetworkIds {
    public static final String RULE =
            "a network's id is 1 to 64 letters, digits, dots, hyphens and underscores, and starts with a letter or digit";

    public static final String REPLAY_PREFIX = "replay-";

    private static final int LONGEST = 64;

    private NetworkIds() {}

    public static boolean isValid(String id) {
        // By hand, as a regular expression would take a twentieth of each input's time.
        for (int at = 0; at < id.length(); at++) {
            char next = id.charAt(at);
            if (!(next < 0x80 && Character.isLetterOrDigit(next)) && (at == 0 || "._-".indexOf(next) < 0)) {
                return false;
            }
        }
        return !id.isEmpty() && id.length() <= LONGEST;
    }

    /** The id, or a {@link BadInputException}. */
    public static String require(String id) {
        if (!isValid(id)) {
            throw new BadInputException(RULE + ", unlike '" + id + "'");
        }
        return id;
    }

    /** Whether it names the replay of a log, which brings the answers of its devices and its solver along. */
    public static boolean isReplay(String id) {
        return id.startsWith(REPLAY_PREFIX);
    }
}
