package org.petersen.compare.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.model.Label;
import org.petersen.model.Quantity;
import org.petersen.model.Role;

/** Pairs two lists of labels by what they say of themselves. */
final class Namesakes {
    private final Pairs pairs;
    private final Map<String, Name> firsts;
    private final Map<String, Name> seconds;

    /** A label, with its spellings stripped of case and separators. */
    private record Name(Label label, String bare, Set<String> bareAliases, Set<String> words) {
        static Name of(Label label) {
            Set<String> aliases = Stream.concat(label.aliases().stream(), Stream.of(label.id(), label.symbol()))
                    .map(Names::bare)
                    .filter(spelling -> !spelling.isEmpty())
                    .collect(Collectors.toSet());
            return new Name(label, Names.bare(label.id()), aliases, Words.of(label.name()));
        }
    }

    Namesakes(Pairs pairs, List<Label> first, List<Label> second) {
        this.pairs = pairs;
        firsts = index(first);
        seconds = index(second);
    }

    static Namesakes of(Pairs pairs, List<? extends Quantity> first, List<? extends Quantity> second) {
        return new Namesakes(
                pairs,
                first.stream().map(Quantity::label).toList(),
                second.stream().map(Quantity::label).toList());
    }

    Namesakes bySpelling() {
        where("", (a, b) -> a.label.id().equals(b.label.id()));
        where(
                "",
                (a, b) -> b.label.aliases().contains(a.label.id())
                        || a.label.aliases().contains(b.label.id()));
        // K_A is a concentration and k_a a rate: without their case, the units must tell them apart.
        whereUnitsAllow("", (a, b) -> a.bare.equals(b.bare));
        whereUnitsAllow("", (a, b) -> b.bareAliases.contains(a.bare) || a.bareAliases.contains(b.bare));
        whereUnitsAllow("", (a, b) -> !Collections.disjoint(a.label.aliases(), b.label.aliases()));
        return this;
    }

    Namesakes byDescriptionOrRole() {
        whereUnitsAllow("description", (a, b) -> !a.words.isEmpty() && a.words.equals(b.words));
        // Many components are biomass; each other role has one holder.
        where(
                "role",
                (a, b) -> a.label.roles().stream()
                        .anyMatch(
                                role -> role != Role.BIOMASS && b.label.roles().contains(role)));
        return this;
    }

    /** One description says all that the other does. Two that merely overlap may differ in the word that matters. */
    Namesakes byShorterDescription() {
        whereUnitsAllow(
                "description",
                (a, b) -> (a.words.containsAll(b.words) || b.words.containsAll(a.words))
                        && Words.overlap(a.words, b.words) >= 0.5);
        return this;
    }

    private void where(String reason, BiPredicate<Name, Name> fits) {
        pairs.certain(
                List.copyOf(firsts.keySet()),
                List.copyOf(seconds.keySet()),
                reason,
                (a, b) -> fits.test(Ordered.get(firsts, a), Ordered.get(seconds, b)) ? 1 : 0);
    }

    private void whereUnitsAllow(String reason, BiPredicate<Name, Name> fits) {
        where(reason, (a, b) -> fits.test(a, b) && !Units.contradict(a.label.unit(), b.label.unit()));
    }

    private static Map<String, Name> index(List<Label> labels) {
        Map<String, Name> names = new LinkedHashMap<>();
        labels.forEach(label -> names.put(label.id(), Name.of(label)));
        return names;
    }
}
