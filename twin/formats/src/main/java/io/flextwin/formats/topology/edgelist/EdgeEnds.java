package io.flextwin.formats.topology.edgelist;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The two columns of an edge list that hold a link's ends.
 *
 * @param certain false if the header has several for an end, and no two of them belong together
 */
record EdgeEnds(int source, int target, boolean certain) {
    static final EdgeEnds FIRST_TWO = new EdgeEnds(0, 1, true);

    private static final Pattern PLAIN_WORD = Pattern.compile("source|src|from|origin|target|destination|dest|dst|to");
    private static final Pattern OTHER_WORD = Pattern.compile("^[abz](?=end$)|[abzuvij12]$|start|end(?![abz12]$)");

    /** Of several, two belong together if their names differ only in the end, as From ID and To ID do. */
    static EdgeEnds of(List<String> keys, List<Integer> sources, List<Integer> targets) {
        List<Integer> from = plainest(keys, sources);
        List<Integer> to = plainest(keys, targets);
        for (String suffix : from.stream()
                .map(at -> suffix(keys.get(at)))
                .distinct()
                .limit(100)
                .toList()) {
            List<Integer> one = withSuffix(suffix, keys, from);
            List<Integer> other = withSuffix(suffix, keys, to);
            if (one.size() == 1 && other.size() == 1) {
                return new EdgeEnds(one.get(0), other.get(0), true);
            }
        }
        return new EdgeEnds(from.get(0), to.get(0), from.size() == 1 && to.size() == 1);
    }

    /** Beside a source and a target, start and end are something else, such as dates. */
    private static List<Integer> plainest(List<String> keys, List<Integer> columns) {
        List<Integer> plain = columns.stream()
                .filter(at -> PLAIN_WORD.matcher(keys.get(at)).find())
                .toList();
        return plain.isEmpty() ? columns : plain;
    }

    private static List<Integer> withSuffix(String suffix, List<String> keys, List<Integer> columns) {
        return columns.stream()
                .filter(at -> suffix(keys.get(at)).equals(suffix))
                .toList();
    }

    private static String suffix(String key) {
        return (PLAIN_WORD.matcher(key).find() ? PLAIN_WORD : OTHER_WORD)
                .matcher(key)
                .replaceFirst("");
    }
}
