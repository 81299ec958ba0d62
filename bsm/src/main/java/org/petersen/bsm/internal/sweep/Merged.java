package org.petersen.bsm.internal.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.petersen.InputException;

/** All rows of a sweep, from the files of its shards. */
public record Merged(Manifest manifest, Collection<Line> lines) {
    /** Refuses shards that are missing, unfinished, given twice or of another sweep. */
    public static Merged of(List<Path> given) {
        // A wildcard also finds the manifests.
        List<Path> files = given.stream()
                .filter(file ->
                        given.stream().noneMatch(other -> Manifest.beside(other).equals(file)))
                .toList();
        Manifest first = manifest(files.get(0));
        Map<Integer, Path> shards = new HashMap<>();
        SortedMap<Integer, Line> lines = new TreeMap<>();
        SortedSet<Integer> again = new TreeSet<>();
        List<String> faults = new ArrayList<>();
        for (Path file : files) {
            Manifest manifest = manifest(file);
            requireFit(file, manifest, files.get(0), first);
            Path twin = shards.put(manifest.shard().number(), file);
            if (twin != null) {
                throw new InputException(
                        twin + " and " + file + " are both shard " + manifest.shard() + ". Leave one out.");
            }
            SortedMap<Integer, Line> saved =
                    Saved.read(content(file), file, manifest).lines();
            lines.putAll(saved);
            if (saved.size() < manifest.rows().size()) {
                again.add(manifest.shard().number());
                faults.add(file + " has only " + saved.size() + " of its "
                        + manifest.rows().size() + " rows");
            }
        }
        int count = first.shard().count();
        List<Integer> missing = IntStream.rangeClosed(1, count)
                .filter(i -> !shards.containsKey(i))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            faults.add(
                    0,
                    (missing.size() == 1 ? "shard " : "shards ") + spans(missing) + " of " + count
                            + (missing.size() == 1 ? " is" : " are") + " missing");
        }
        again.addAll(missing);
        if (!faults.isEmpty()) {
            throw new InputException(String.join("; ", faults.subList(0, Math.min(5, faults.size())))
                    + (faults.size() > 5 ? "; and more" : "") + ". Run these shards, which go on where they stopped,"
                    + " and merge again: " + spans(List.copyOf(again)));
        }
        return new Merged(first.whole(), lines.values());
    }

    private static Manifest manifest(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file. Name the results of each shard.");
        }
        if (!Files.exists(Manifest.beside(file))) {
            throw new InputException(file + ": it is no shard, or "
                    + Manifest.beside(file).getFileName() + " was left behind. 'sweep --out' writes the two together.");
        }
        return Manifest.read(file);
    }

    private static void requireFit(Path file, Manifest manifest, Path firstFile, Manifest first) {
        first.difference(manifest).ifPresent(phrase -> {
            throw new InputException(file + " is of another sweep than " + firstFile + ": " + phrase
                    + ". Leave one out, or run it again.");
        });
        if (manifest.shard().count() != first.shard().count()) {
            throw new InputException(file + " is shard " + manifest.shard() + ", but " + firstFile + " is shard "
                    + first.shard() + ". Merge only shards of the same number of parts.");
        }
    }

    /** Results can be larger than the inputs that {@link UserFiles} admits. */
    private static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read. Check its permissions.", e);
        }
    }

    /** As Slurm's --array takes them: 2,5-7. */
    private static String spans(List<Integer> numbers) {
        StringJoiner spans = new StringJoiner(",");
        int start = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
                spans.add(numbers.get(start) + (i > start ? "-" + numbers.get(i) : ""));
                start = i + 1;
            }
        }
        return spans.toString();
    }

    /** The same files as a sweep without shards would have written. */
    public void write(Path file) {
        Journal.requirePlain(file);
        if (file.toFile().length() > 0) {
            Journal.requireOwn(file, manifest);
        }
        manifest.write(file);
        Journal.write(file, manifest, lines);
    }
}
