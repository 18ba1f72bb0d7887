package io.flextwin.formats.topology.gml;

import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A list of GML: keys with plain values, and keys with lists. Keys are kept in lower case.
 *
 * @param values of a key that is repeated, the last
 */
record GmlList(String key, long line, Map<String, String> values, List<GmlList> lists) {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LISTS = 1_000_000;

    /** The whole file, as a list without a key. */
    static GmlList read(TextFile file) {
        GmlTokens tokens = new GmlTokens(file);
        Deque<GmlList> open = new ArrayDeque<>();
        open.push(new GmlList("", 1, new LinkedHashMap<>(), new ArrayList<>()));
        int count = 0;
        for (String key = tokens.next(); key != null; key = tokens.next()) {
            if (key.equals("]") && open.size() > 1) {
                open.pop();
                continue;
            }
            if (!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
                throw file.error(tokens.line(), "expected a key, not '" + Cells.shown(key) + "'");
            }
            String value = tokens.next();
            if (value == null || value.equals("]")) {
                throw file.error(tokens.line(), "the key '" + Cells.shown(key) + "' has no value");
            }
            if (!value.equals("[")) {
                open.element().values.put(key.toLowerCase(Locale.ROOT), GmlTokens.unquoted(value));
            } else if (open.size() > MAX_DEPTH) {
                throw file.error(tokens.line(), "lists are nested more than " + MAX_DEPTH + " deep");
            } else if (++count > MAX_LISTS) {
                throw file.error(tokens.line(), "a GML file has at most " + MAX_LISTS + " lists");
            } else {
                GmlList list = new GmlList(
                        key.toLowerCase(Locale.ROOT), tokens.line(), new LinkedHashMap<>(), new ArrayList<>());
                open.element().lists.add(list);
                open.push(list);
            }
        }
        if (open.size() > 1) {
            throw file.error(open.element().line, "the list '" + Cells.shown(open.element().key) + "' is not closed");
        }
        return open.element();
    }

    List<GmlList> all(String wanted) {
        return lists.stream().filter(list -> list.key.equals(wanted)).toList();
    }

    /** Empty if it is not there. */
    String value(String wanted) {
        return values.getOrDefault(wanted, "");
    }
}
