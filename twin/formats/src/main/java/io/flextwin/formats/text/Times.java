package io.flextwin.formats.text;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Internal;
import io.flextwin.core.Micros;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Event times as people write them: seconds, or an ISO-8601 date and time, which counts from 1970 as Unix time does. */
@Internal
public final class Times {
    private static final int MICRO_DIGITS = 6;
    private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(Micros.MAX_TIME, MICRO_DIGITS);
    /** The start of the year 2000. No simulation runs for so long. */
    private static final long FIRST_CALENDAR_TIME = 946_684_800 * Micros.SECOND;

    private static final String EXAMPLE = "2024-02-01T13:30:00Z";
    private static final String FRACTION_AND_ZONE =
            "(?:[.,](\\d{1,30}))?)? ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-]\\d{2}(?::?\\d{2})?))?";
    private static final Pattern EXTENDED = Pattern.compile(
            "(?i)(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)" + FRACTION_AND_ZONE + ")?");
    private static final Pattern BASIC =
            Pattern.compile("(?i)(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(?:(\\d\\d)" + FRACTION_AND_ZONE);
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1\\d{2,4}(?:\\D.*)?");

    private Times() {}

    /** Microseconds. A date and time without a zone is in UTC. */
    public static long parse(String text) {
        String clean = Cells.clean(text).replaceFirst("(?<=\\d) ?s$", "");
        return Decimals.looksLikeNumber(clean)
                ? ofSeconds("time", clean, new Decimals(false).parse("time", clean))
                : ofDate("time", clean);
    }

    /** A calendar time in ISO-8601 and UTC, and any other in seconds, such as {@code 12.5 s}. */
    public static String format(long micros) {
        return isCalendarTime(micros)
                ? Instant.EPOCH.plus(micros, ChronoUnit.MICROS).toString()
                : seconds(micros) + " s";
    }

    /** Whether a time is so late that it must be a date, and not the seconds since a run began. */
    public static boolean isCalendarTime(long micros) {
        return micros >= FIRST_CALENDAR_TIME;
    }

    /** Exactly, with no needless zeros. */
    public static String seconds(long micros) {
        return BigDecimal.valueOf(micros, MICRO_DIGITS).stripTrailingZeros().toPlainString();
    }

    /** Rounds to the nearest microsecond. An error calls the value {@code what} and shows it as {@code text}. */
    public static long ofSeconds(String what, String text, BigDecimal seconds) {
        if (seconds.signum() < 0) {
            throw new BadInputException(what + " '" + text + "' is negative");
        }
        if (seconds.compareTo(MAX_SECONDS) > 0) {
            throw pastTheLatest(what + " '" + text + "'");
        }
        return seconds.movePointRight(MICRO_DIGITS)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    public static long ofDate(String what, String text) {
        Matcher date = match(text);
        if (!date.matches()) {
            String cause = YEAR_LAST.matcher(text).matches()
                    ? "does not say which is the day and which the month; write the year first, as in "
                    : "is not a number of seconds, nor a date and time such as ";
            throw new BadInputException(what + " '" + Cells.shown(text) + "' " + cause + EXAMPLE);
        }
        long second;
        try {
            second = LocalDateTime.of(
                            part(date, 1), part(date, 2), part(date, 3), part(date, 4), part(date, 5), part(date, 6))
                    .toEpochSecond(date.group(9) == null ? ZoneOffset.UTC : ZoneOffset.of(date.group(9)));
        } catch (DateTimeException e) {
            throw new BadInputException(what + " '" + text + "' is not in the calendar: " + e.getMessage(), e);
        }
        if (second < 0) {
            throw new BadInputException(what + " '" + text + "' is before 1970");
        }
        return ofSeconds(what, text, new BigDecimal(second + (date.group(7) == null ? "" : "." + date.group(7))));
    }

    /** An ISO-8601 duration, such as {@code PT20M}. */
    public static long ofDuration(String what, String text) {
        try {
            Duration duration = Duration.parse(text);
            return ofSeconds(
                    what,
                    text,
                    BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9)));
        } catch (DateTimeException e) {
            throw new BadInputException(
                    what + " '" + Cells.shown(text) + "' is not a number of seconds, nor a duration such as PT20M", e);
        }
    }

    /** Whether the text is a date that names no zone. */
    public static boolean lacksZone(String text) {
        if (Decimals.looksLikeNumber(text)) {
            return false;
        }
        Matcher date = match(text);
        return date.matches() && date.group(8) == null && date.group(9) == null;
    }

    public static BadInputException pastTheLatest(String what) {
        return new BadInputException(what + " is past the latest time, " + MAX_SECONDS + " s; times are in seconds");
    }

    private static Matcher match(String text) {
        return (text.length() > 4 && Character.isDigit(text.charAt(4)) ? BASIC : EXTENDED).matcher(text);
    }

    private static int part(Matcher date, int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }
}
