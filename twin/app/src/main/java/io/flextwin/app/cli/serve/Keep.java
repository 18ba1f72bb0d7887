package io.flextwin.app.cli.serve;

import io.flextwin.core.BadInputException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value of {@code --keep}: how long history is kept, in wall time. */
final class Keep {
    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,5})([smhd])");

    private Keep() {}

    /** Null is for ever. */
    static @Nullable Duration parse(String text) {
        if (text.equals("all")) {
            return null;
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(
                    "--keep is a time such as 90s, 30m, 12h or 7d, or 'all', unlike '" + text + "'");
        }
        return Duration.parse((parts.group(2).equals("d") ? "P" : "PT") + text);
    }
}
