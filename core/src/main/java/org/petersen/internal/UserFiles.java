package org.petersen.internal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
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
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.petersen.InputException;

/** Reads and writes users' files, with failures in words and outputs that appear whole or not at all. */
public final class UserFiles {
    private UserFiles() {}

    /** Writes the content of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The bytes of a file, unpacked if it is gzipped. */
    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder. Name a file.");
        }
        try {
            Limits.requireSize(Files.size(file), Limits.FILE_MEGABYTES, file + ": the file");
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
                return bytes;
            }
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
                return Limits.read(in, Limits.FILE_MEGABYTES, file + ": unpacked, the file");
            } catch (IOException e) {
                throw new InputException(file + ": the gzip data is damaged or cut short. Copy the file again.", e);
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + cause(e) + ".", e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes beside the file and then renames, so that a failure leaves an earlier version as it was. */
    public static void write(Path file, Content content) {
        Path draft = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try {
                createFolder(Objects.requireNonNull(draft.toAbsolutePath().getParent()));
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                if (Files.exists(draft)) {
                    Files.delete(draft);
                }
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + cause(e) + ".", e);
        }
    }

    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be made: " + cause(e) + ".", e);
        }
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
