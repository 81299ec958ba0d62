package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.tests.Browser;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** Whatever a file says is shown, and nothing in it is done. */
class InertTextTest {
    private static final String MARKUP =
            "\"'></title></style></script></math></svg><script>window.ran=1</script><img src=x onerror=window.ran=1>]]>";
    private static final String ESCAPED =
            MARKUP.replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
    private static final String NOTES = """
            <notes><div xmlns="http://www.w3.org/1999/xhtml" onmouseover="window.ran=1">
              <script>window.ran=1</script><style>body { display: none }</style>
              <p>Kept <a href="javascript:window.ran=1">words</a><img src="picture.png" onerror="window.ran=1"/></p>
              <iframe src="frame.html"/><meta http-equiv="refresh" content="0; url=other.html"/>
              <svg xmlns="http://www.w3.org/2000/svg" onload="window.ran=1"><image href="picture.png"/></svg>
            </div></notes>""";

    @TempDir
    Path folder;

    /** A library file with markup in every name, symbol, source and text, and in notes on its model and its parts. */
    private Path spoiled(String name, String file) {
        String text = Cli.libraryText(name + ".xml")
                .replaceAll("(?s)<!--.*?-->", "")
                .replaceAll("\\s(name|source|exchange)=\"[^\"]*", "$0" + ESCAPED)
                .replaceAll("(\\ssymbol=\"[^\"]*_\\{)", "$1" + ESCAPED)
                .replace("version=\"1.0\">", "version=\"" + ESCAPED + "\">")
                .replaceAll("</p:(description|citation|reservation|warning)>", ESCAPED + "$0")
                .replaceAll("<(model|species|parameter|reaction) [^>]*[^/]>", "$0" + NOTES);
        return Cli.write(folder, file, text);
    }

    @Test
    void markupStaysTextInEveryKindOfPage() {
        Path model = spoiled("asm1", "<img src=x onerror=window.ran=1>.xml");
        Path link = spoiled("asm1-adm1", "javascript:window.ran=1.xml");
        // JSON can hold characters that XML cannot.
        Path plant = Cli.write(folder, "plant.json", """
{"format": 1, "extends": "%s", "id": "plant", "name": "%s", "description": "\\u0001\\ud800"}""".formatted(
                Outside.ROOT.resolve("examples/single-tank.json").toString().replace("\\", "/"),
                MARKUP.replace("\"", "\\\"")));
        Path site = folder.resolve("site");
        Cli.run("doc", model, link, plant, "--out", site, "--downloads", "sbml").ok();
        Cli.run("check", model, link, "--html", site.resolve("check.html")).ok();
        assertThat(Cli.run("diff", model, "asm1-tox", "--html", site.resolve("diff.html"))
                        .exit())
                .isEqualTo(1);
        for (String name : List.of("index", "check", "diff", "asm1_adm1", "asm1", "plant")) {
            Browser page = Browser.open(site.resolve(name + ".html")).isSound();
            assertThat(page.texts("main").get(0)).as(name).contains(MARKUP);
            assertThat(page.evaluate("""
                    [window.ran, document.scripts.length,
                     document.querySelector('img, image, iframe, [src], [http-equiv=refresh], body style'),
                     [...document.all].flatMap(e => e.getAttributeNames()).find(name => name.startsWith('on'))]"""))
                    .as(name)
                    .hasToString("[null,%d,null,null]".formatted(name.equals("index") ? 1 : 0));
        }
        assertThat(Browser.open(site.resolve("asm1.html")).texts("#about > p")).containsExactly("Kept words");
        // A browser would run the notes of an .xml file.
        assertThat(site.resolve("downloads/asm1.xml")).doesNotExist();
        Cli.run("diff", site.resolve("downloads/asm1.sbml"), "asm1").ok();
    }
}
