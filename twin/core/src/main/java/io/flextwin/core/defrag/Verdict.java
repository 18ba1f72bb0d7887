package io.flextwin.core.defrag;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trigger's answer.
 *
 * @param memory all that it wants to see at its next call
 * @param firedBecause why it asks for a plan, or null if it does not
 */
public record Verdict(Map<String, Double> memory, @Nullable String firedBecause) {
    public static Verdict hold(Map<String, Double> memory) {
        return new Verdict(memory, null);
    }

    public static Verdict fire(Map<String, Double> memory, String because) {
        return new Verdict(memory, because);
    }
}
