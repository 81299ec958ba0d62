package org.petersen.sbml.internal.document;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code source} by which SED-ML and {@code comp} name a model's file. */
public final class SourceUri {
    private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*|[/\\\\]{2}.*", Pattern.DOTALL);

    private SourceUri() {}

    /** Its path, or empty for a URL, a URN or a network share. */
    public static Optional<String> path(String source) {
        return Optional.of(source.replaceFirst("^file:(?!/)", ""))
                .filter(path -> !REMOTE.matcher(path).matches());
    }

    /** A source is a URI, but people and tools also write file names as they are. */
    public static String decoded(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return path;
        }
    }
}
