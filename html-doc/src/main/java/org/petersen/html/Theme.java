package org.petersen.html;

import java.nio.file.Path;
import java.util.List;
import org.petersen.html.internal.Renderer;

/** The stylesheets that pages are made with. A theme compiles each once, and may be used from many threads. */
public final class Theme {
    private static final Theme STANDARD = new Theme(Renderer.STANDARD);

    private final Renderer renderer;

    private Theme(Renderer renderer) {
        this.renderer = renderer;
    }

    /** Petersen's own look, in light and dark. */
    public static Theme standard() {
        return STANDARD;
    }

    /**
     * The standard theme, overridden by {@code .css} and {@code .xsl} files. A later file overrides an earlier one.
     * CSS is added to each page, after Petersen's own. XSLT may replace the template {@code footer}, and rework the
     * finished XHTML in the mode {@code finish}. A fault in it shows when the first page is written.
     *
     * @throws org.petersen.InputException if a file cannot be read, or is of neither kind
     */
    public static Theme of(List<Path> stylesheets) {
        return stylesheets.isEmpty() ? STANDARD : new Theme(new Renderer(stylesheets));
    }

    Renderer renderer() {
        return renderer;
    }
}
