package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.library.Library;
import org.petersen.model.Model;
import org.petersen.tests.Cli;

class LatexTest {
    @TempDir
    Path folder;

    static Stream<String> models() {
        return LibrarySite.names(Model.class);
    }

    /** The text of the PDF. Nothing may stick out of its cell, and no character may be missing from the fonts. */
    private String compile(Path tex) throws IOException {
        Programs.output(
                "pdflatex",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-no-shell-escape",
                "-jobname=out",
                "-output-directory=" + folder,
                tex);
        assertThat(Files.readAllLines(folder.resolve("out.log"), StandardCharsets.ISO_8859_1))
                .noneMatch(line -> line.startsWith("Overfull \\hbox") || line.startsWith("Missing character"));
        return Programs.output("pdftotext", "-raw", folder.resolve("out.pdf"), "-")
                .replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyLibraryModelCompiles(String name) throws IOException {
        assertThat(compile(LibrarySite.download(name + ".tex")))
                .contains(Library.model(name).about().name(), "Stoichiometric matrix", "Process rates", "Parameters");
    }

    @Test
    void convertWritesTheValuesThatAreSet() {
        Path tex = folder.resolve("asm1.tex");
        Cli.run("convert", "asm1", tex, "--set", "Y_H=0.5125").ok();
        assertThat(tex)
                .content()
                .contains("heterotrophic yield & \\fit{0.5125}", "\\fit{- \\frac{1- Y_{\\text{H}}}{Y_{\\text{H}}}}");
        Cli.run("convert", "bsm1", tex).isRefusedWith("only a model");
    }

    @Test
    void aModelsTextIsNeverACommand() throws IOException {
        String name = "\\input{absent} 5% $x^2$ #1 ^^5cstop a_b ~ [2pt] } Müller 20 °C µg 模";
        Path model = Cli.write(
                folder,
                "odd.xml",
                Cli.libraryText("asm1.xml")
                        .replace("Activated Sludge Model No. 1\"", name + "\"")
                        .replace("heterotrophic yield", "[" + name + " &amp; \\\\")
                        .replace("decay of heterotrophs", name)
                        .replace("symbol=\"Y_{H}\"", "symbol=\"\\stop_{%}^{#}\""));
        Path tex = folder.resolve("odd.tex");
        Cli.run("convert", model, tex).ok();
        assertThat(Files.readString(tex).chars()).allMatch(c -> c < 127);
        assertThat(compile(tex)).contains("\\input{absent} 5% $x", "5cstop", "[2pt] }", "[U+6A21]");
    }
}
