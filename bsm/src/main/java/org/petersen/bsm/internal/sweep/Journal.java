package org.petersen.bsm.internal.sweep;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.petersen.InputException;
import org.petersen.internal.UserFiles;

/** A file of results that grows by a line as each run ends, and from which a sweep that was killed goes on. */
public final class Journal implements AutoCloseable {
    private final Path file;
    private final Manifest manifest;
    private final FileChannel channel;
    private final SortedMap<Integer, Line> lines = new TreeMap<>();

    private Journal(Path file, Manifest manifest, FileChannel channel) {
        this.file = file;
        this.manifest = manifest;
        this.channel = channel;
    }

    /** Starts the file, or takes it up. One that holds anything but this very sweep is refused, and left as it is. */
    public static Journal open(Path file, Manifest manifest) {
        requirePlain(file);
        UserFiles.createFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        try {
            Journal journal = new Journal(
                    file,
                    manifest,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                journal.lock();
                journal.takeUp();
                return journal;
            } catch (IOException | RuntimeException e) {
                journal.close();
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    static void requirePlain(Path file) {
        if (UserFiles.isStandardOutput(file.toString())
                || (Files.exists(file) && !Files.isRegularFile(file))
                || file.toString().matches("(?i).*\\.(gz|xlsx?|json|tsv|html|sweep)")) {
            throw new InputException(file + ": the results go to a plain CSV file. Name one, such as results.csv.");
        }
    }

    /** Refuses a file with content that is not of this sweep. */
    static void requireOwn(Path file, Manifest manifest) {
        String advice = " Choose another output, or remove the file to start again.";
        if (!Files.exists(Manifest.beside(file))) {
            throw new InputException(
                    file + ": it exists, but " + Manifest.beside(file).getFileName()
                            + " does not, so it is not known to be of this sweep." + advice);
        }
        Manifest saved = Manifest.read(file);
        manifest.difference(saved)
                .or(() -> Optional.of("it is shard " + saved.shard() + ", not " + manifest.shard())
                        .filter(phrase -> !saved.shard().equals(manifest.shard())))
                .ifPresent(phrase -> {
                    throw new InputException(file + " is of another sweep: " + phrase + "." + advice
                            + " It was started by: " + saved.command());
                });
    }

    private void lock() {
        boolean busy;
        try {
            busy = channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            busy = true;
        } catch (IOException e) {
            // Some file systems of clusters have no locks. Two writers there show as lines that fail their check.
            busy = false;
        }
        if (busy) {
            throw new InputException(
                    file + ": another sweep is writing to it. Wait for that, or choose another output.");
        }
    }

    private void takeUp() throws IOException {
        // Through this channel, since closing another one on the file would give up the lock.
        byte[] content = Channels.newInputStream(channel).readAllBytes();
        if (content.length == 0) {
            manifest.write(file);
        } else {
            requireOwn(file, manifest);
        }
        Saved saved = Saved.read(content, file, manifest);
        lines.putAll(saved.lines());
        if (saved.intact() < content.length) {
            channel.truncate(saved.intact());
        }
        if (saved.intact() == 0) {
            append(manifest.header());
        }
    }

    /** Those that the file has, by their numbers. */
    public SortedMap<Integer, Line> lines() {
        return Collections.unmodifiableSortedMap(lines);
    }

    public void add(Line line) {
        try {
            append(line.text() + "\n");
        } catch (IOException e) {
            throw unwritable(file, e);
        }
        lines.put(line.number(), line);
    }

    private void append(String text) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        channel.force(false);
    }

    /** Closes the file, and puts its rows in order. */
    public void finish() {
        close();
        write(file, manifest, lines.values());
    }

    static void write(Path file, Manifest manifest, Collection<Line> lines) {
        UserFiles.writeNow(file, out -> {
            out.write(manifest.header().getBytes(StandardCharsets.UTF_8));
            for (Line line : lines) {
                out.write((line.text() + "\n").getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static InputException unwritable(Path file, IOException e) {
        String cause = e instanceof AccessDeniedException
                ? "permission is denied"
                : e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return new InputException(file + ": cannot be written: " + cause + ". The rows that it has are kept.", e);
    }
}
