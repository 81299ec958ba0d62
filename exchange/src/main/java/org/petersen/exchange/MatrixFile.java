package org.petersen.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.petersen.exchange.internal.matrix.MatrixReader;
import org.petersen.exchange.internal.matrix.ModelJson;
import org.petersen.exchange.internal.matrix.SideTables;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.tables.MatrixWriter;
import org.petersen.internal.UserFiles;
import org.petersen.model.Model;

/** Petersen matrices in spreadsheets, text tables, folders of tables and JSON. */
public final class MatrixFile {
    private MatrixFile() {}

    /**
     * Which matrix to read.
     *
     * @param sheet the name of a sheet, or of a table in a folder; empty for any
     * @param range such as {@code B3:P12}, with the header and the names of the processes; empty for any
     * @param template a model that gives its components' names to a table of numbers alone
     */
    public record Selection(String sheet, String range, Optional<Model> template) {
        /** The most complete matrix. */
        public static final Selection ANY = new Selection("", "", Optional.empty());

        public Selection like(Model model) {
            return new Selection(sheet, range, Optional.of(model));
        }
    }

    public static Model read(Path path) {
        return read(path, Selection.ANY);
    }

    /**
     * The model with its gaps: {@code ?} is {@link org.petersen.model.Process#UNKNOWN}, a name that nothing defines is a parameter without
     * a value, and a cell that cannot be read is a call of {@code unreadable}. Its warnings say what was found where.
     */
    public static Model read(Path path, Selection selection) {
        if (!Files.isDirectory(path) && !Book.isNamedAsTable(path)) {
            byte[] content = UserFiles.read(path);
            if (ModelJson.isModel(content, path.toString())) {
                return ModelJson.read(content, path.toString());
            }
        }
        return new MatrixReader(Book.read(path), Book.stem(path))
                .read(selection.sheet(), selection.range(), selection.template());
    }

    /**
     * Writes {@code .xlsx}, {@code .csv} or {@code .json}, which hold the whole model, or {@code .tsv}, which is QSDsan's
     * process table.
     *
     * @return what the file does not hold, in sentences for the user
     */
    public static List<String> write(Model model, Path file) {
        return MatrixWriter.write(model, file);
    }

    /** A model of components and their contents alone, from a table either way round. A blank is 0. */
    public static Model composition(Path file) {
        return SideTables.composition(Book.read(file));
    }

    /** A model of parameters alone: those that a table gives a value or formula, with their units. */
    public static Model parameters(Path file) {
        return SideTables.parameters(Book.read(file));
    }
}
