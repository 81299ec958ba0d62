package org.petersen.tests.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** What is slow to work out and is not timed: references, compiled peers and their settings. Never a time. */
record Cache(Path folder) {
    interface Maker {
        void write(Path file) throws IOException;
    }

    /** A short name for all that a file depends on. */
    static String key(Object... causes) {
        StringBuilder all = new StringBuilder();
        for (Object cause : causes) {
            all.append(cause).append('\n');
        }
        return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 13);
    }

    Path get(String name, Maker maker) throws IOException {
        return Files.exists(folder.resolve(name)) ? folder.resolve(name) : renew(name, maker);
    }

    /** An interrupted run leaves no half of a file. */
    Path renew(String name, Maker maker) throws IOException {
        Path part = Files.createDirectories(folder).resolve(name + ".part");
        maker.write(part);
        return Files.move(part, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
}
