package org.petersen.html.internal;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names for the pages in one folder, safe in a link and distinct on every file system. */
public final class FileNames {
    public static final String INDEX = "index.html";

    private static final int LONGEST = 80;

    private final Set<String> taken = new HashSet<>(Set.of(INDEX));

    public String claim(String id) {
        String plain = Normalizer.normalize(id, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "-")
                .replaceAll("^-|-$", "");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST));
        // Windows keeps these names for devices.
        if (stem.matches("(?i)|con|prn|aux|nul|(com|lpt)\\d")) {
            stem = stem.isEmpty() ? "page" : stem + "-page";
        }
        String name = stem + ".html";
        for (int i = 2; !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
            name = stem + "-" + i + ".html";
        }
        return name;
    }
}
