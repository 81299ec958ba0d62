package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.petersen.html.Theme;
import org.petersen.html.internal.Renderer;
import picocli.CommandLine.Option;

/** The option of every command that writes pages. */
final class StylesheetOption {
    @Option(
            names = "--stylesheet",
            paramLabel = "FILE",
            description =
                    "Override the look of the pages with a .css file, or their content with an .xsl file. Repeatable.")
    private List<Path> files = new ArrayList<>();

    Theme theme() {
        return Theme.of(files);
    }

    /** For the pages that are no part of the public API. */
    Renderer renderer() {
        return files.isEmpty() ? Renderer.STANDARD : new Renderer(files);
    }

    /** Starts to compile the stylesheet of a kind of page, while the command reads and checks. */
    void prepare(String kind) {
        if (files.isEmpty()) {
            Renderer.STANDARD.prepare(kind);
        }
    }

    List<String> inputs() {
        return files.stream().map(Path::toString).toList();
    }
}
