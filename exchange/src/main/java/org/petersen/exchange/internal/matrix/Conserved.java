package org.petersen.exchange.internal.matrix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.model.Component;

/** Knows the rows of a composition table by their labels. */
final class Conserved {
    private static final Pattern ASIDE = Pattern.compile("\\s*[(\\[](.*)[)\\]]$");
    private static final Pattern TITLE = Pattern.compile("(?i).*(composition|conversion.?factors?|conservati).*");
    private static final Map<String, String> WORDS = Map.of(
            "COD", "cod|thod|thcod|csb|dco|(chemical|theoretical)oxygendemand",
            "N", "nitrogen",
            "P", "phosphorus|phosphorous",
            "C", "carbon",
            "charge", "(ionic|electric|electrical)?charges?|ladung",
            "TSS", "tss|masstss|(total)?suspendedsolids",
            "mass", "mass");
    private static final Set<String> ELEMENTS =
            Set.of("C", "H", "O", "N", "P", "S", "K", "Mg", "Ca", "Fe", "Al", "Na", "Cl");

    private Conserved() {}

    static boolean isTitle(String text) {
        return text.length() < 80 && TITLE.matcher(text).matches();
    }

    /** The id of the property that a label such as {@code i_N}, {@code Nitrogen} or {@code COD (g COD)} means. */
    static Optional<String> of(String label) {
        if (label.isEmpty() || label.length() > 60) {
            return Optional.empty();
        }
        String word = ASIDE.matcher(label)
                .replaceFirst("")
                .replaceFirst("^\\d[.)]?\\s+|^[iι]_?(?=[A-Z])|^[iι]_", "")
                .replaceFirst("(?i)[ _-](content|balance)$|,i$", "")
                .replaceFirst("^g ?(\\w+) ?(/|per) ?unit$", "$1");
        String bare = Names.bare(word);
        if (bare.equals("mass") && label.contains("TSS")) {
            return Optional.of("TSS");
        }
        return WORDS.keySet().stream()
                .filter(id -> bare.matches(Ordered.get(WORDS, id)))
                .findFirst()
                .or(() -> Optional.of(word).filter(ELEMENTS::contains));
    }

    /** Solids balance only where a component stands for their sum, with a negative content. */
    static boolean closes(String property, List<Component> components) {
        return !Set.of("TSS", "VSS", "mass", "NOD").contains(property)
                || components.stream()
                        .map(component -> component.content(property).simplify())
                        .anyMatch(content -> content.isNumber() && content.value() < 0);
    }

    /** What a label says in brackets. */
    static String unit(String label) {
        Matcher aside = ASIDE.matcher(label);
        return aside.find() && !aside.group(1).contains("/") ? aside.group(1).strip() : "";
    }

    /** Whether it is one that no component would be named after, as one might be after an element. */
    static boolean isCertain(String label) {
        return of(label)
                .filter(id -> id.equals("COD") || id.equals("charge") || label.startsWith("i_"))
                .isPresent();
    }
}
