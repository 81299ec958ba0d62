package org.petersen.internal;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** An output under a hidden name beside its place, where one rename will put it. */
final class PendingFile {
    private static final Set<PendingFile> UNFINISHED = ConcurrentHashMap.newKeySet();

    /** Held while drafts are made or put in place, so that a program is not stopped in the middle of either. */
    static final Lock GATE = new ReentrantLock();

    /** As the user spelled it. */
    final Path name;

    private final Path target;
    private final Path hidden;

    PendingFile(Path name, Path target) {
        this.name = name;
        this.target = target;
        hidden = target.resolveSibling(
                ".petersen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    void write(UserFiles.Content content) throws IOException {
        boolean whole = false;
        try {
            try (FileChannel channel = create()) {
                inheritPermissions();
                pour(content, Channels.newOutputStream(channel));
                // Else a power cut could leave the new name on an empty file, and a network disk report too late.
                channel.force(false);
            }
            whole = true;
        } finally {
            if (!whole) {
                discard();
            }
        }
    }

    private FileChannel create() throws IOException {
        GATE.lock();
        try {
            UNFINISHED.add(this);
            return FileChannel.open(hidden, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } finally {
            GATE.unlock();
        }
    }

    /** Writes to a stream that stays open, even if the content closes what it is given. */
    static void pour(UserFiles.Content content, OutputStream stream) throws IOException {
        OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
        content.writeTo(new FilterOutputStream(buffered) {
            @Override
            public void write(byte[] data, int from, int length) throws IOException {
                buffered.write(data, from, length);
            }

            @Override
            public void close() {}
        });
        buffered.flush();
    }

    private void inheritPermissions() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(hidden, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away, and a memory stick has no permissions at all.
        }
    }

    void publish() throws IOException {
        GATE.lock();
        try {
            Files.move(hidden, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard();
            GATE.unlock();
        }
    }

    void discard() {
        if (UNFINISHED.remove(this)) {
            removeQuietly(hidden);
        }
    }

    /** Keeps the gate shut, since other threads run on until the program has ended. */
    static void discardAll() {
        GATE.lock();
        UNFINISHED.forEach(PendingFile::discard);
    }

    /** Removes a file, or a folder if it is empty. */
    static void removeQuietly(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // The failure that led here is the one to report.
        }
    }
}
