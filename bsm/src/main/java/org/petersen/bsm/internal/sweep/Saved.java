package org.petersen.bsm.internal.sweep;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.petersen.InputException;

/**
 * The rows in a file of results.
 *
 * @param intact the number of its bytes up to the end of the last whole line
 */
record Saved(SortedMap<Integer, Line> lines, int intact) {
    /** Only what follows the last line end can come from a killed run. Any other fault is refused. */
    static Saved read(byte[] content, Path file, Manifest manifest) {
        int intact = content.length;
        while (intact > 0 && content[intact - 1] != '\n') {
            intact--;
        }
        List<String> texts =
                new String(content, 0, intact, StandardCharsets.UTF_8).lines().toList();
        Set<Integer> expected = new HashSet<>(manifest.rows());
        SortedMap<Integer, Line> lines = new TreeMap<>();
        boolean headed = texts.isEmpty()
                ? manifest.header()
                        .startsWith(new String(content, StandardCharsets.UTF_8).replaceAll("[\\x00\\ufffd]+$", ""))
                : manifest.header().equals(texts.get(0).replace("\ufeff", "") + "\n");
        if (!headed) {
            throw new InputException(file + ", line 1: it is not the header that the sweep wrote. Work on a copy of"
                    + " the results; to start again, remove the file.");
        }
        for (int i = 1; i < texts.size(); i++) {
            if (texts.get(i).isBlank()) {
                continue;
            }
            String place = file + ", line " + (i + 1);
            Line line = Line.read(manifest, texts.get(i))
                    .orElseThrow(() -> new InputException(place + ": it was changed, or is from another sweep. Remove"
                            + " the line, and the sweep runs that row again."));
            if (!expected.contains(line.number()) || lines.put(line.number(), line) != null) {
                throw new InputException(place + ": row " + line.number()
                        + (expected.contains(line.number()) ? " stands twice" : " is not of shard " + manifest.shard())
                        + ". Remove the line.");
            }
        }
        return new Saved(lines, intact);
    }
}
