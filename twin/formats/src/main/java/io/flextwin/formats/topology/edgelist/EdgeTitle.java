package io.flextwin.formats.topology.edgelist;

import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import java.util.List;

/** Tells a title, or a header that was not recognised, from the first link of an edge list. */
final class EdgeTitle {
    private EdgeTitle() {}

    static boolean isFirstOf(List<Row> rows) {
        if (rows.size() < 2) {
            return false;
        }
        List<String> first = rows.get(0).cells();
        List<String> ends = first.stream().limit(2).toList();
        // A heading may hold a unit, so it is never passed over.
        if (ends.stream().allMatch(Decimals::isNumber) || first.stream().anyMatch(EdgeColumns::isSurelyAHeading)) {
            return false;
        }
        List<String> names = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().limit(2))
                .toList();
        long recurring = ends.stream().filter(names::contains).count();
        boolean fits = first.size() == rows.get(rows.size() - 1).cells().size();
        if (recurring > 0) {
            return !fits && recurring == 1 && rows.size() > 2 && first.stream().noneMatch(Decimals::isNumber);
        }
        if (!fits || names.stream().allMatch(Decimals::isNumber)) {
            return true;
        }
        boolean hasLength = first.size() == 3 && Decimals.isNumber(first.get(2));
        // Where no name recurs at all, the first line is as good a link as any.
        return hasLength
                ? !differOnlyInDigits(ends) && names.stream().distinct().count() < names.size()
                : first.size() > 2 || names.stream().distinct().count() < names.size();
    }

    private static boolean differOnlyInDigits(List<String> names) {
        return names.stream().map(name -> name.replaceAll("\\d", "")).distinct().count() == 1;
    }
}
