package org.petersen.html;

import java.nio.file.Path;
import java.util.Map;
import org.petersen.html.internal.ItemSbml;
import org.petersen.html.internal.ReportXml;
import org.petersen.html.internal.Saxon;
import org.petersen.internal.UserFiles;
import org.petersen.model.Model;

/** A model's matrix, rates, components and parameters as a LaTeX document. */
public final class Latex {
    private Latex() {}

    /** A whole document in ASCII, for landscape pages. Names and notes are text in it, never commands. */
    public static String of(Model model) {
        return Theme.standard()
                .renderer()
                .content(
                        "latex",
                        Map.of("sbml", Saxon.parse(ItemSbml.of(model)), "report", Saxon.node(ReportXml.of(model))))
                .itemAt(0)
                .getStringValue();
    }

    /** Throws an {@link org.petersen.InputException} if the file cannot be written. */
    public static void write(Model model, Path file) {
        UserFiles.write(file, of(model));
    }
}
