package org.petersen.html.internal;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.petersen.model.About;

/** Names for the pages in one folder, safe in a link and distinct on every file system. */
public final class FileNames {
    public static final String INDEX = "index.html";

    private static final int LONGEST = 80;

    private final Set<String> taken = new HashSet<>(Set.of("index"));

    /** A library name, or the name of a file without its folders, which would give the author's away. */
    public static String shown(About about) {
        return about.source().replaceFirst("^.*[/\\\\](?=.)", "");
    }

    /** A name without an extension. An id cannot hold the hyphens of a library name, which is the better known. */
    public String claim(About about) {
        String id = about.source().replace('-', '_').equals(about.id()) ? about.source() : about.id();
        String plain = Normalizer.normalize(id, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "-")
                // Some hosts hide a file whose name starts with an underscore.
                .replaceAll("^[-_]+|-$", "");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST));
        // Windows keeps these names for devices.
        if (stem.matches("(?i)|con|prn|aux|nul|(com|lpt)\\d")) {
            stem = stem.isEmpty() ? "page" : stem + "-page";
        }
        String name = stem;
        for (int i = 2; !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
            name = stem + "-" + i;
        }
        return name;
    }
}
