package org.petersen.sbml;

import java.nio.file.Path;
import org.petersen.internal.UserFiles;
import org.petersen.model.Item;
import org.petersen.sbml.internal.matrix.ItemReader;
import org.petersen.sbml.internal.read.DocumentReader;

/** Models and interfaces as SBML files. Safe to use from many threads. */
public final class Sbml {
    private Sbml() {}

    /**
     * Reads a file of any level: an {@link Interface} if it is annotated as one, and else a {@link Model}.
     *
     * @throws InputException with the file, the line and the cause
     */
    public static Item read(Path file) {
        return read(UserFiles.read(file), file.toString());
    }

    /** The same for the bytes of a file, which messages call {@code source}. */
    public static Item read(byte[] content, String source) {
        return ItemReader.read(DocumentReader.read(content, source));
    }
}
