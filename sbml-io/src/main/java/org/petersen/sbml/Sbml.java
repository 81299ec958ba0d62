package org.petersen.sbml;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.petersen.internal.UserFiles;
import org.petersen.model.Item;
import org.petersen.sbml.internal.comp.Flattener;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.matrix.ItemReader;
import org.petersen.sbml.internal.matrix.ItemWriter;
import org.petersen.sbml.internal.read.DocumentReader;
import org.petersen.sbml.internal.write.DocumentWriter;

/**
 * Models and interfaces as SBML files. A plant is written by {@link PlantSbml}. Safe to use from many threads.
 *
 * <pre>{@code
 * Model model = (Model) Sbml.read(Path.of("asm1.xml"));
 * Sbml.write(model.with("Y_H", 0.5), Path.of("low-yield.xml"));
 * }</pre>
 */
public final class Sbml {
    private Sbml() {}

    /**
     * Reads a file of any level: an {@link org.petersen.model.Interface} if it is annotated as one, and else
     * a {@link org.petersen.model.Model}. Submodels
     * are merged into it; the files that they name must be in its folder or below.
     *
     * @throws org.petersen.InputException with the file, the line and the cause
     */
    public static Item read(Path file) {
        return item(DocumentReader.read(file), Optional.of(file));
    }

    /** The same for the bytes of a file that names no others, which messages call {@code source}. */
    public static Item read(byte[] content, String source) {
        return item(DocumentReader.read(content, source), Optional.empty());
    }

    private static Item item(SbmlDocument document, Optional<Path> file) {
        SbmlDocument flat = Flattener.flatten(document, file);
        if (flat.equals(document)) {
            return ItemReader.read(document);
        }
        return ItemReader.read(
                flat.withWarnings(List.of("The submodels are merged into one model, and are written as one.")));
    }

    /** Writes a model or an interface as Level 3 Version 2. */
    public static void write(Item item, Path file) {
        UserFiles.write(file, toXml(item));
    }

    /**
     * Writes a model or an interface at some level. What was read from SBML is written as it was read, with the changes
     * made since.
     *
     * @return in sentences, what the level made the writer restate or leave out. None of it changes a result
     * @throws org.petersen.InputException that names what the level cannot express
     */
    public static List<String> write(Item item, Path file, SbmlLevel level) {
        DocumentWriter.Written written = written(item, level);
        UserFiles.write(file, written.xml());
        return written.warnings();
    }

    /** The text that {@link #write(Item, Path)} writes. The same item always gives the same text. */
    public static String toXml(Item item) {
        return toXml(item, SbmlLevel.L3V2);
    }

    /** The text that {@link #write(Item, Path, SbmlLevel)} writes, without its remarks on what was restated. */
    public static String toXml(Item item, SbmlLevel level) {
        return written(item, level).xml();
    }

    static DocumentWriter.Written written(Item item, SbmlLevel level) {
        return written(ItemWriter.write(item), level);
    }

    static DocumentWriter.Written written(SbmlDocument document, SbmlLevel level) {
        return DocumentWriter.write(
                document,
                switch (level) {
                    case L3V2 -> Level.L3V2;
                    case L3V1 -> Level.L3V1;
                    case L2V4 -> Level.L2V4;
                });
    }
}
