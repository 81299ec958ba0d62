package org.petersen.model.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.petersen.internal.Names;
import org.petersen.model.Label;

/** Finds the quantity that a user's spelling means. */
public final class Spellings {
    private Spellings() {}

    /** By its id, else by an alias, else by either without regard to case and separators if only one then fits. */
    public static Optional<Label> find(String spelling, Collection<Label> labels) {
        String bare = Names.bare(spelling);
        return only(labels, label -> label.id().equals(spelling))
                .or(() -> only(labels, label -> label.aliases().contains(spelling)))
                .or(() -> only(labels, label -> Names.bare(label.id()).equals(bare)))
                .or(() -> only(
                        labels,
                        label -> label.aliases().stream().map(Names::bare).anyMatch(bare::equals)));
    }

    private static Optional<Label> only(Collection<Label> labels, Predicate<Label> fits) {
        List<Label> found = labels.stream().filter(fits).limit(2).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
