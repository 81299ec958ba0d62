package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.model.Label;
import org.petersen.model.Phase;
import org.petersen.model.Role;

/** Reads the cells of an entry that are no formulas. One that is not understood is refused, with its address. */
final class Attributes {
    private Attributes() {}

    static Label label(Entry entry) {
        List<String> aliases = new ArrayList<>(Assembler.items(entry.text(Field.ALIASES)));
        if (!entry.name.text().equals(entry.id()) && !aliases.contains(entry.name.text())) {
            aliases.add(entry.name.text());
        }
        Set<Role> roles = new LinkedHashSet<>();
        entry.get(Field.ROLES).ifPresent(cell -> {
            List<String> known =
                    Arrays.stream(Role.values()).map(Role::toString).toList();
            for (String word : cell.text().toLowerCase(Locale.ROOT).split("[;,\\s]+", -1)) {
                if (known.contains(word)) {
                    roles.add(Role.valueOf(word.toUpperCase(Locale.ROOT)));
                }
            }
        });
        String unit = entry.text(Field.UNIT).replaceAll("^\\[(.*)\\]$", "$1");
        return new Label(
                entry.id(),
                entry.text(Field.DESCRIPTION),
                unit.matches("NA|n/?a") ? "" : unit,
                entry.text(Field.PRINTED),
                aliases,
                roles);
    }

    /** The words under "roles" that are none. */
    static List<String> unknownRoles(Entry entry) {
        return Arrays.stream(entry.text(Field.ROLES).split("[;,\\s]+", -1))
                .filter(word -> !word.isEmpty()
                        && Arrays.stream(Role.values())
                                .noneMatch(role -> role.name().equalsIgnoreCase(word)))
                .toList();
    }

    static Optional<Phase> statedPhase(Entry entry) {
        String word = entry.get(Field.PHASE)
                .or(() -> entry.get(Field.TYPE))
                .map(Cell::text)
                .orElse("")
                .toLowerCase(Locale.ROOT);
        if (word.matches("s|solub.*|dissolved.*|liquid|aq.*")) {
            return Optional.of(Phase.SOLUBLE);
        }
        if (word.matches("x|partic.*|solid.*|suspended.*|colloid.*")) {
            return Optional.of(Phase.PARTICULATE);
        }
        if (word.matches("g|gas.*")) {
            return Optional.of(Phase.GAS);
        }
        entry.get(Field.PHASE).ifPresent(cell -> {
            throw new InputException(
                    cell.place() + ": '" + cell.text() + "' is no phase. Write soluble, particulate or gas.");
        });
        return Optional.empty();
    }

    static Phase phase(Entry entry) {
        return statedPhase(entry)
                .orElse(entry.id().matches("X($|_|[A-Z0-9]|[a-z]{1,3}$).*|x_.+") ? Phase.PARTICULATE : Phase.SOLUBLE);
    }

    static boolean flag(Entry entry, Field field, boolean otherwise) {
        return entry.get(field)
                .map(cell -> switch (cell.text().toLowerCase(Locale.ROOT)) {
                    case "yes", "y", "true", "1", "x" -> true;
                    case "no", "n", "false", "0" -> false;
                    default ->
                        throw new InputException(cell.place() + ": '" + cell.text() + "' is no answer to '"
                                + field.heading() + "'. Write yes or no.");
                })
                .orElse(otherwise);
    }

    static Optional<String> reference(Entry entry, Field field) {
        return entry.get(field).map(cell -> Spelling.id(cell.text()));
    }
}
