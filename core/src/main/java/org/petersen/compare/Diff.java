package org.petersen.compare;

import java.util.List;
import org.petersen.InputException;
import org.petersen.compare.internal.InterfaceDiff;
import org.petersen.compare.internal.ModelDiff;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.internal.Items;

/**
 * What differs in meaning between two models or two interfaces. Order, spelling and algebra are no difference. Random
 * values are seeded, so the same items always give the same result.
 *
 * @param notes what is written differently without changing a result, and what could not be compared
 */
public record Diff(List<Difference> differences, List<Difference> notes) {
    public Diff {
        differences = List.copyOf(differences);
        notes = List.copyOf(notes);
    }

    /** Compares A with B. Anything but two models or two interfaces is refused with an {@link InputException}. */
    public static Diff of(Item first, Item second) {
        if (first instanceof Model a && second instanceof Model b) {
            return ModelDiff.run(a, b);
        }
        if (first instanceof Interface a && second instanceof Interface b) {
            return InterfaceDiff.run(a, b);
        }
        throw new InputException(first.about().source() + " is " + Items.kind(first) + " and "
                + second.about().source() + " is " + Items.kind(second)
                + ", but only two models or two interfaces can be compared."
                + " For plants, compare the models and interfaces that they use.");
    }

    /** Whether there is no difference. There may still be notes. */
    public boolean same() {
        return differences.isEmpty();
    }
}
