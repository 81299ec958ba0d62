package org.petersen.compare.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Descriptions as sets of words. */
final class Words {
    private static final int STEM = 6;
    private static final Set<String> FILLERS =
            Set.of("of", "the", "for", "and", "or", "in", "on", "by", "to", "as", "at", "from", "with", "due");
    private static final Map<String, String> SYNONYMS = Map.of(
            "dissolved", "soluble",
            "biodegradable", "degradable",
            "n", "nitrogen",
            "o2", "oxygen",
            "lysis", "decay",
            "organisms", "biomass",
            "bacteria", "biomass",
            "max", "maximum");

    private Words() {}

    /** Cut to their stems, so that "heterotrophs" is "heterotrophic". */
    static Set<String> of(String description) {
        return Pattern.compile("[^\\p{L}\\p{N}]+")
                .splitAsStream(description.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(Collectors.toSet());
    }

    /** The share of all members that both have; 0 for two empty sets. */
    static <T> double overlap(Set<T> a, Set<T> b) {
        double shared = (double) a.stream().filter(b::contains).count();
        return shared == 0 ? 0 : shared / (a.size() + b.size() - shared);
    }
}
