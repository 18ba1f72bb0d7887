package io.flextwin.formats.demand;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Names;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The node that a cell names, whatever a spreadsheet did to its case or its number format. */
record Nodes(List<String> names) {
    Optional<String> find(String cell) {
        if (names.contains(cell)) {
            return Optional.of(cell);
        }
        OptionalInt number = Decimals.wholeNumber(cell);
        List<String> alike = names.stream()
                .filter(name -> number.isPresent()
                        ? number.equals(Decimals.wholeNumber(name))
                        : Cells.clean(name).equalsIgnoreCase(cell))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    String get(String cell) {
        return find(cell).orElseThrow(() -> new BadInputException(Names.unknown("node", Cells.shown(cell), names)));
    }
}
