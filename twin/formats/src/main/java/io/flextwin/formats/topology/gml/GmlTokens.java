package io.flextwin.formats.topology.gml;

import io.flextwin.formats.text.TextFile;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits GML into brackets, words and quoted strings. A string may span lines, and escapes only by entities. */
final class GmlTokens {
    private static final Pattern TOKEN = Pattern.compile("#[^\\n]*+|\\n|[\\[\\]]|\"[^\"]*+\"?|[^\\s\\h\\[\\]\"]++");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");
    private static final Map<String, String> MARKUP =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");
    private static final int FIRST_NAMED = 160;
    // The names of the upper characters of ISO 8859-1, in order.
    private static final List<String> NAMED = List.of("""
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
            acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde
            Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc
            Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml
            aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc
            otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml""".split("\\s+", -1));

    private final TextFile file;
    private final Matcher tokens;
    private long line = 1;

    GmlTokens(TextFile file) {
        this.file = file;
        this.tokens = TOKEN.matcher(file.rest("a GML file"));
    }

    /** The next token, or null after the last. A string keeps its quotes. */
    @Nullable
    String next() {
        while (tokens.find()) {
            String token = tokens.group();
            if (token.startsWith("\"") && token.indexOf('"', 1) < 0) {
                throw file.error(line, "a quote is not closed");
            }
            line += token.chars().filter(c -> c == '\n').count();
            if (!token.equals("\n") && !token.startsWith("#")) {
                return token;
            }
        }
        return null;
    }

    long line() {
        return line;
    }

    static String unquoted(String token) {
        return token.startsWith("\"")
                ? ENTITY.matcher(token.substring(1, token.length() - 1))
                        .replaceAll(entity -> Matcher.quoteReplacement(meaning(entity)))
                : token;
    }

    /** What is no known entity stays as it is written. */
    private static String meaning(MatchResult entity) {
        String name = entity.group(3);
        if (name != null) {
            int at = NAMED.indexOf(name);
            return at < 0 ? MARKUP.getOrDefault(name, entity.group()) : Character.toString(FIRST_NAMED + at);
        }
        int code = entity.group(1) == null ? Integer.parseInt(entity.group(2), 16) : Integer.parseInt(entity.group(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
