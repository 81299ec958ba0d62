package org.petersen.sbml.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.UserFiles;

/** ZIP files, held in memory under names that cannot lead out of a folder. */
final class Zip {
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Zip() {}

    static Map<String, byte[]> read(Path file) {
        UserFiles.protect(file);
        try (ZipFile zip = open(file)) {
            if (zip.size() > Limits.ARCHIVE_ENTRIES) {
                throw new InputException("it has " + zip.size() + " entries, and Petersen reads at most "
                        + Limits.ARCHIVE_ENTRIES + ".");
            }
            return entries(zip);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "it cannot be read as a COMBINE archive, which is a ZIP file (" + e.getMessage()
                            + "). Copy it again.",
                    e);
        }
    }

    static boolean has(Path file, String entry) {
        // Opening a pipe would take from it, or wait for ever.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (ZipFile zip = open(file)) {
            return zip.getEntry(entry) != null;
        } catch (IOException e) {
            return false;
        }
    }

    /** Windows writes names in a code page, and does not say which. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private static Map<String, byte[]> entries(ZipFile zip) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        // Each entry is then held to the size that it declares.
        double size = zip.stream().mapToDouble(ZipEntry::getSize).sum();
        Limits.requireSize((long) size, Limits.ARCHIVE_MEGABYTES, "unpacked, it");
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = resolve("", entry.getName())
                    .orElseThrow(() -> new InputException("the entry '" + entry.getName()
                            + "' points outside the archive. Pack it again from one folder."));
            if (entry.isDirectory() || name.isEmpty() || name.startsWith("__MACOSX/")) {
                continue;
            }
            // Some tools append a new manifest to the old one. For any other file it matters which is meant.
            if (entries.containsKey(name) && !name.equals(Archive.MANIFEST)) {
                throw new InputException("it has two entries called '" + name + "'. Pack it again with one.");
            }
            entries.put(name, content(zip, entry));
        }
        return entries;
    }

    private static byte[] content(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = new byte[(int) entry.getSize()];
            int read = in.readNBytes(content, 0, content.length);
            CRC32 sum = new CRC32();
            sum.update(content);
            if (read < content.length || in.read() >= 0 || sum.getValue() != entry.getCrc()) {
                throw new ZipException("'" + entry.getName() + "' is damaged");
            }
            return content;
        }
    }

    /** The entry that a path names from beside another entry, or empty if it leaves the archive. */
    static Optional<String> resolve(String from, String path) {
        String slashed = path.replace('\\', '/');
        String folder = slashed.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + slashed).split("/", -1)) {
            if (part.equals("..") ? parts.pollLast() == null : parts.isEmpty() && part.matches("[A-Za-z]:.*")) {
                return Optional.empty();
            }
            if (!List.of("", ".", "..").contains(part)) {
                parts.add(part);
            }
        }
        return Optional.of(String.join("/", parts));
    }

    /** Every entry gets the same date, so that the same content gives the same bytes. */
    static void write(Map<String, byte[]> entries, Path file) {
        if (entries.values().stream().mapToLong(content -> content.length).sum()
                > Limits.bytes(Limits.ARCHIVE_MEGABYTES)) {
            throw new InputException(file + ": unpacked, this archive would be larger than " + Limits.ARCHIVE_MEGABYTES
                    + " MB, and could not be read again. Choose fewer steps or columns.");
        }
        UserFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    ZipEntry header = new ZipEntry(entry.getKey());
                    header.setTimeLocal(NO_DATE);
                    zip.putNextEntry(header);
                    zip.write(entry.getValue());
                }
            }
        });
    }
}
