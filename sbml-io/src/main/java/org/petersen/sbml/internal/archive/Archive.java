package org.petersen.sbml.internal.archive;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.SourceUri;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlParser;

/** The entries of a COMBINE archive, and what its manifest says of them. Immutable. */
public final class Archive {
    static final String MANIFEST = "manifest.xml";

    final String source;
    private final Map<String, byte[]> entries;
    private final Map<String, String> formats = new HashMap<>();
    private final Set<String> masters = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    Archive(String source, Map<String, byte[]> packed) {
        this.source = source;
        entries = withoutTopFolder(packed);
        if (!entries.containsKey(MANIFEST)) {
            warnings.add("It has no " + MANIFEST + ", so its files were told apart by their content.");
            return;
        }
        for (Xml content : xml(MANIFEST).children("content")) {
            String location = content.get("location");
            Optional<String> entry = find("", location);
            entry.ifPresent(name -> formats.put(name, content.get("format").toLowerCase(Locale.ROOT)));
            entry.filter(name -> content.flag("master")).ifPresent(masters::add);
            if (entry.isEmpty() && content.get("format").matches("(?i).*(sed-?ml|sbml|csv).*")) {
                warnings.add("Its manifest lists '" + location + "', which is not in it.");
            }
        }
    }

    /** Whether a file is meant as an archive: by its extension, or since it is a ZIP file with a manifest. */
    public static boolean recognises(Path file) {
        return Files.isRegularFile(file)
                && (file.toString().matches("(?is).*\\.(omex|sedx)") || Zip.has(file, MANIFEST));
    }

    public static Archive read(Path file) {
        try {
            return new Archive(file.toString(), Zip.read(file));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Who unpacks an archive and packs the folder again gets one level more. */
    private static Map<String, byte[]> withoutTopFolder(Map<String, byte[]> packed) {
        String top = packed.keySet().stream().findFirst().orElse("").replaceFirst("/.*", "/");
        if (!packed.containsKey(top + MANIFEST) || !packed.keySet().stream().allMatch(name -> name.startsWith(top))) {
            return Ordered.copyOf(packed);
        }
        Map<String, byte[]> lifted = new LinkedHashMap<>();
        packed.forEach((name, content) -> lifted.put(name.substring(top.length()), content));
        return lifted;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Set<String> names() {
        return entries.keySet();
    }

    public Optional<byte[]> entry(String name) {
        return Optional.ofNullable(entries.get(name)).map(byte[]::clone);
    }

    byte[] content(String name) {
        return Ordered.get(entries, name);
    }

    Xml xml(String name) {
        try {
            return XmlParser.parse(content(name)).root();
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    /** The SED-ML files, the master first. */
    List<String> experiments() {
        return ofKind("sed-?ml", "sedML");
    }

    /** The SBML files, the master first. */
    List<String> models() {
        return ofKind("sbml", "sbml");
    }

    boolean isMaster(String name) {
        return masters.contains(name);
    }

    /** Manifests are often wrong or incomplete, so the first element of a file counts too. */
    private List<String> ofKind(String format, String root) {
        Pattern start = Pattern.compile(
                "(?s)[^<]{0,99}(?><\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^>]*>|\\s+){0,99}<(\\w+:)?" + root + "\\b");
        return entries.keySet().stream()
                .filter(name -> formats.getOrDefault(name, "").matches(".*specifications[/:]" + format + "\\b.*")
                        || name.toLowerCase(Locale.ROOT).matches(".*\\." + format)
                        || start.matcher(head(name)).lookingAt())
                .sorted(Comparator.comparing(name -> !isMaster(name)))
                .toList();
    }

    private String head(String name) {
        byte[] content = content(name);
        return new String(content, 0, Math.min(content.length, 4096), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    /** The entry that a file in the archive names as its source. */
    String locate(String from, String reference) {
        String path = SourceUri.path(reference)
                .orElseThrow(
                        () -> new InputException(
                                "the source '" + reference
                                        + "' is a URL or URN, which is never read. Put the file in the archive, and name it by its path."));
        return find(from, path)
                .or(() -> find("", path))
                .orElseThrow(() -> new InputException(
                        "the source '" + reference + "' is not in the archive." + Names.hint(path, entries.keySet())));
    }

    Optional<String> find(String from, String path) {
        return Stream.of(path, SourceUri.decoded(path))
                .flatMap(name -> Zip.resolve(from, name).stream())
                .filter(entries::containsKey)
                .findFirst();
    }

    /** A name without its folder and its extension. */
    static String stem(String name) {
        return name.replaceFirst(".*/", "").replaceFirst("\\.[^.]*$", "");
    }
}
