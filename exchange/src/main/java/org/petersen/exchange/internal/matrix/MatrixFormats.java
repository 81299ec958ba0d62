package org.petersen.exchange.internal.matrix;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.petersen.exchange.internal.sheet.FileForm;
import org.petersen.internal.UserFiles;

/** Tells the files that hold a matrix from SBML, archives and plant files. */
public final class MatrixFormats {
    private MatrixFormats() {}

    /** Whether a path is a folder, a workbook, a table, or a model in JSON. */
    public static boolean isMatrix(Path path) {
        if (Files.isDirectory(path)) {
            return true;
        }
        byte[] content = UserFiles.read(path);
        if (FileForm.isWorkbook(content)) {
            return FileForm.isNamedAsTable(path)
                    || new String(content, StandardCharsets.ISO_8859_1).contains("xl/workbook");
        }
        // Without the bytes of a byte-order mark or of wide characters.
        String start = new String(content, 0, Math.min(content.length, 4096), StandardCharsets.ISO_8859_1)
                .replaceAll("[^!-~]", "");
        if (start.startsWith("{") || FileForm.extension(path).equals("json")) {
            return ModelJson.isModel(content, path.toString());
        }
        return !start.startsWith("<")
                && !start.startsWith("//")
                && !start.startsWith("/*")
                && (FileForm.isNamedAsTable(path)
                        || (start.matches(".*[,;].*")
                                && !FileForm.extension(path).matches("xml|sbml")));
    }
}
