package org.petersen.internal;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.petersen.InputException;

/** Reads and writes users' files, with failures in words and outputs that appear whole or not at all. */
public final class UserFiles {
    private static final Set<String> STANDARD_OUTPUT = Set.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");
    private static final int MOST_LINKS = 40;

    private UserFiles() {}

    /** Writes the content of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Does work whose outputs all appear when it returns, and none if it throws. None may replace a file that the work
     * has read. Every command runs like this.
     */
    public static <T> T together(Supplier<T> work) {
        return FileBatch.run(work);
    }

    /** The bytes of a file, unpacked if it is gzipped. */
    public static byte[] read(Path file) {
        protect(file);
        return readOwn(file);
    }

    /** Reads what an earlier run left, which this one may replace. */
    public static byte[] readOwn(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder. Name a file.");
        }
        try {
            byte[] bytes = stored(file);
            return bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b ? bytes : unpacked(bytes, file);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + cause(e) + ".", e);
        }
    }

    /** Counts a file as an input, for a reader that must open it by itself. */
    public static void protect(Path file) {
        FileBatch.current().ifPresent(batch -> batch.read(file));
    }

    private static byte[] stored(Path file) throws IOException {
        String what = file + ": the file";
        if (Files.isRegularFile(file)) {
            Limits.requireSize(Files.size(file), Limits.FILE_MEGABYTES, what);
            return Files.readAllBytes(file);
        }
        Optional<Map<Path, byte[]>> piped = FileBatch.current().map(batch -> batch.piped);
        if (piped.isPresent() && piped.get().containsKey(file)) {
            return Ordered.get(piped.get(), file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Limits.read(in, Limits.FILE_MEGABYTES, what);
            piped.ifPresent(known -> known.put(file, bytes));
            return bytes;
        }
    }

    /** Measured first, so that a refusal needs no memory, and what is accepted is held only once. */
    private static byte[] unpacked(byte[] packed, Path file) {
        try (InputStream trial = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
                InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            byte[] bytes = new byte
                    [(int) Limits.bounded(trial, Limits.FILE_MEGABYTES, file + ": unpacked, the file")
                            .transferTo(OutputStream.nullOutputStream())];
            in.readNBytes(bytes, 0, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw new InputException(file + ": the gzip data is damaged or cut short. Copy the file again.", e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes beside the file and then renames, so that a failure leaves an earlier version as it was. A link is written
     * through, and a replaced file keeps its permissions. A pipe or a device gets the content as it comes.
     */
    public static void write(Path file, Content content) {
        draft(file, content)
                .ifPresent(
                        draft -> FileBatch.current().ifPresentOrElse(batch -> batch.hold(draft), () -> publish(draft)));
    }

    /** The same, but the file appears now even in {@link #together}: for progress that should outlast a failure. */
    public static void writeNow(Path file, Content content) {
        draft(file, content).ifPresent(UserFiles::publish);
    }

    /** Refuses early what {@link #write} would refuse later, and also these files, which may not have been read yet. */
    public static void requireNotInput(Path output, Collection<Path> inputs) {
        FileBatch.requireNotAmong(output, inputs);
        FileBatch.current().ifPresent(batch -> batch.requireNotInput(output));
    }

    public static boolean isStandardOutput(String file) {
        return STANDARD_OUTPUT.contains(file);
    }

    /** Has a program that is stopped, as by Ctrl-C, remove its unfinished outputs and begin no others. */
    public static void cleanUpAtExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(PendingFile::discardAll));
    }

    private static Optional<PendingFile> draft(Path file, Content content) {
        try {
            Path target = followed(file);
            if (Files.isDirectory(target)) {
                throw new InputException(file + ": this is a folder. Name a file.");
            }
            // First, since a path such as new/../a.xml names a file only once its folders exist.
            createFolder(Objects.requireNonNull(target.getParent()));
            FileBatch.current().ifPresent(batch -> batch.requireNotInput(file));
            if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                stream(target, content);
                return Optional.empty();
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new InputException(file + ": the file is write-protected. Choose another output.");
            }
            PendingFile draft = new PendingFile(file, target);
            draft.write(content);
            return Optional.of(draft);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Where a chain of links ends, whether or not there is a file yet. */
    private static Path followed(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; !isDescriptor(path) && Files.isSymbolicLink(path); links++) {
            if (links > MOST_LINKS) {
                throw new IOException("its links lead in a circle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** The shell has opened it, perhaps to append, so the file behind it must not be replaced. */
    private static boolean isDescriptor(Path path) {
        return isStandardOutput(path.toString()) || path.startsWith("/dev/fd") || path.startsWith("/proc/self/fd");
    }

    private static void stream(Path target, Content content) throws IOException {
        if (isStandardOutput(target.toString())) {
            PendingFile.pour(content, new FileOutputStream(FileDescriptor.out));
            return;
        }
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
            PendingFile.pour(content, out);
        }
    }

    static void publish(PendingFile draft) {
        try {
            draft.publish();
        } catch (IOException e) {
            throw unwritable(draft.name, e);
        }
    }

    /** In {@link #together}, work that fails takes the folders that it made away again, if they are empty. */
    public static void createFolder(Path folder) {
        Deque<Path> missing = new ArrayDeque<>();
        for (Path path = folder.toAbsolutePath(); path != null && !Files.isDirectory(path); path = path.getParent()) {
            missing.push(path);
        }
        try {
            for (Path path : missing) {
                if (!Files.isDirectory(path)) {
                    Files.createDirectories(path);
                    FileBatch.current().ifPresent(batch -> batch.made(path));
                }
            }
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be made: " + cause(e) + ".", e);
        }
    }

    static InputException unwritable(Path file, IOException e) {
        return new InputException(file + ": cannot be written: " + cause(e) + ".", e);
    }

    private static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file. Check the name and the folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }
}
