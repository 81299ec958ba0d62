package org.petersen.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.petersen.exchange.internal.matrix.MatrixReader;
import org.petersen.exchange.internal.matrix.ModelJson;
import org.petersen.exchange.internal.matrix.SideTables;
import org.petersen.exchange.internal.sheet.Book;
import org.petersen.exchange.internal.sheet.FileForm;
import org.petersen.exchange.internal.tables.MatrixWriter;
import org.petersen.internal.UserFiles;
import org.petersen.model.Model;

/**
 * Reads and writes Petersen matrices as workbooks, delimited text, folders of text tables and JSON. Tables are found by
 * their content, wherever they stand. Every method throws an {@link org.petersen.InputException} that names the file, and
 * the cell if there is one, for what it cannot read or write.
 */
public final class MatrixFile {
    private MatrixFile() {}

    /** Which matrix of a file to read, as in {@code Selection.ANY.onSheet("ASM2d").inRange("B3:W24")}. Immutable. */
    public static final class Selection {
        /** The matrix with the most coefficients, rates, values and contents. */
        public static final Selection ANY = new Selection("", "", Optional.empty());

        private final String sheet;
        private final String range;
        private final Optional<Model> template;

        private Selection(String sheet, String range, Optional<Model> template) {
            this.sheet = sheet;
            this.range = range;
            this.template = template;
        }

        /** The name of the sheet; empty for any. */
        public String sheet() {
            return sheet;
        }

        /** The cells; empty for any. */
        public String range() {
            return range;
        }

        /** Only on this sheet, or in the table of this name in a folder. An empty name stands for any. */
        public Selection onSheet(String name) {
            return new Selection(name, range, template);
        }

        /** Only in cells such as {@code B3:P12}, which include the header and the names of the processes. Empty for any. */
        public Selection inRange(String cells) {
            return new Selection(sheet, cells, template);
        }

        /** A table of numbers alone then has the components of this model, in their order. */
        public Selection like(Model model) {
            return new Selection(sheet, range, Optional.of(model));
        }
    }

    /** Reads the most complete matrix of a file or folder, as {@link #read(Path, Selection)} does. */
    public static Model read(Path path) {
        return read(path, Selection.ANY);
    }

    /**
     * Reads a model with its gaps: {@code ?} is {@link org.petersen.model.Process#UNKNOWN}, a name that nothing defines is a
     * parameter without a value, and a cell that cannot be read is a call of {@code unreadable}, which the checks report. The
     * notes of {@link Model#about()} say what was found where, and its warnings what was assumed or passed over.
     */
    public static Model read(Path path, Selection selection) {
        if (!Files.isDirectory(path) && !FileForm.isNamedAsTable(path)) {
            byte[] content = UserFiles.read(path);
            if (ModelJson.isModel(content, path.toString())) {
                return ModelJson.read(content, path.toString());
            }
        }
        return new MatrixReader(Book.read(path), FileForm.stem(path))
                .read(selection.sheet, selection.range, selection.template);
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

    /** Reads a model that has only components and their contents of COD, N and so on, from a table either way round. A blank is 0. */
    public static Model composition(Path file) {
        return SideTables.composition(Book.read(file));
    }

    /** Reads a model that has only parameters: those that a table gives a value or formula, with their units. */
    public static Model parameters(Path file) {
        return SideTables.parameters(Book.read(file));
    }
}
