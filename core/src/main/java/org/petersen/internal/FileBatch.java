package org.petersen.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.petersen.InputException;

/** The files that one piece of work reads and writes, on its own thread and on those that it starts. */
final class FileBatch {
    private static final InheritableThreadLocal<FileBatch> CURRENT = new InheritableThreadLocal<>();

    /** What came through a pipe, which gives it only once. */
    final Map<Path, byte[]> piped = new ConcurrentHashMap<>();

    private final Set<Path> inputs = new LinkedHashSet<>();
    private final List<PendingFile> drafts = new ArrayList<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();
    /** A pooled thread can outlive the work from which it inherited its batch. */
    private volatile boolean open = true;

    private FileBatch() {}

    static Optional<FileBatch> current() {
        return Optional.ofNullable(CURRENT.get()).filter(batch -> batch.open);
    }

    static <T> T run(Supplier<T> work) {
        if (current().isPresent()) {
            return work.get();
        }
        FileBatch batch = new FileBatch();
        CURRENT.set(batch);
        try {
            T result = work.get();
            batch.publish();
            return result;
        } finally {
            CURRENT.remove();
            batch.close();
        }
    }

    synchronized void read(Path file) {
        inputs.add(file);
    }

    synchronized void made(Path folder) {
        newFolders.push(folder);
    }

    synchronized void hold(PendingFile draft) {
        drafts.add(draft);
    }

    synchronized void requireNotInput(Path output) {
        requireNotAmong(output, inputs);
    }

    static void requireNotAmong(Path output, Iterable<Path> inputs) {
        if (!Files.isRegularFile(output)) {
            return;
        }
        for (Path input : inputs) {
            try {
                if (Files.exists(input) && Files.isSameFile(output, input)) {
                    throw new InputException(output + ": this is an input of the command"
                            + (output.equals(input) ? "" : ", as " + input)
                            + ", and would be lost. Choose another output.");
                }
            } catch (IOException e) {
                throw UserFiles.unwritable(output, e);
            }
        }
    }

    private synchronized void publish() {
        // Again, since an input may have been read after an output was written.
        drafts.forEach(draft -> requireNotInput(draft.name));
        PendingFile.GATE.lock();
        try {
            drafts.forEach(UserFiles::publish);
        } finally {
            PendingFile.GATE.unlock();
        }
        newFolders.clear();
    }

    private synchronized void close() {
        open = false;
        drafts.forEach(PendingFile::discard);
        newFolders.forEach(PendingFile::removeQuietly);
        piped.clear();
    }
}
