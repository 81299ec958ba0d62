package org.petersen.exchange.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.petersen.InputException;
import org.petersen.internal.Limits;

/**
 * Measures a workbook before POI opens it. POI's own guard goes by the ratio of compression, which refuses ordinary
 * sheets with many styled empty cells, and can be changed only for the whole JVM.
 */
final class Packing {
    private static final String ADVICE = " Copy the sheets that are needed to a workbook of their own.";

    private Packing() {}

    /** The parts that are held in memory, and not streamed, count with their tags and attributes too. */
    static void require(ZipFile zip, int megabytes, Predicate<String> held, String source) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Limits.requireCount(entries.size(), Limits.ARCHIVE_ENTRIES, source, "parts");
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long nodes = 0;
        long longest = 0;
        for (ZipArchiveEntry entry : entries) {
            boolean xml = entry.getName().matches("(?i).*\\.(xml|rels|vml)");
            int weight = xml && held.test(entry.getName()) ? 1 : 0;
            try (InputStream in = zip.getInputStream(entry)) {
                long run = 0;
                for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                    size += read;
                    for (int i = 0; xml && i < read; i++) {
                        nodes += buffer[i] == '<' || buffer[i] == '=' ? weight : 0;
                        run = buffer[i] == '<' ? 0 : run + 1;
                    }
                    if (size > Limits.bytes(megabytes)) {
                        throw new InputException(
                                source + ": the workbook unpacks to more than " + megabytes + " MB." + ADVICE);
                    }
                    if (nodes > Limits.WORKBOOK_NODES) {
                        throw new InputException(source + ": the workbook has more than " + Limits.WORKBOOK_NODES
                                + " tags and attributes, the most that Petersen holds." + ADVICE);
                    }
                    longest = Math.max(longest, run);
                }
            }
        }
        Limits.requireCount(longest, Limits.ROW_CHARACTERS, source, "characters in one cell");
    }

    static InputException failure(String source, Exception cause) {
        if (cause instanceof InputException known) {
            return known;
        }
        return new InputException(
                source
                        + (cause instanceof EncryptedDocumentException
                                ? ": the workbook has a password. Save a copy without one."
                                : ": this is damaged, or no Excel workbook. Open it in a spreadsheet and save it as .xlsx."),
                cause);
    }
}
