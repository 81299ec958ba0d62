package org.petersen.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.petersen.internal.Ordered;

/** The library's files, which {@code catalogue.txt} lists in the order in which they are shown. */
final class Catalogue {
    private static final Map<String, String> FILES = files();

    private Catalogue() {}

    static List<String> names() {
        return List.copyOf(FILES.keySet());
    }

    static boolean has(String name) {
        return FILES.containsKey(name);
    }

    static byte[] content(String name) {
        return resource(Ordered.get(FILES, name));
    }

    private static Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        new String(resource("catalogue.txt"), StandardCharsets.UTF_8)
                .lines()
                .forEach(file -> files.put(file.substring(0, file.lastIndexOf('.')), file));
        return files;
    }

    private static byte[] resource(String file) {
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(file), file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
