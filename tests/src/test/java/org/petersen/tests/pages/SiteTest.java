package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.cli.Main;
import org.petersen.library.Library;
import org.petersen.model.Model;
import org.petersen.tests.Browser;
import org.petersen.tests.Child;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** The index, the downloads, and a site as a folder to publish. */
class SiteTest {
    private static final String SOURCES = ".cards .aside code:first-child";

    @TempDir
    Path folder;

    private static List<Path> files(Path site) throws IOException {
        try (Stream<Path> all = Files.walk(site)) {
            return all.filter(Files::isRegularFile)
                    .map(site::relativize)
                    .sorted()
                    .toList();
        }
    }

    private static List<String> found(String words) {
        return Browser.open(LibrarySite.page("index"))
                .click(".search input")
                .type(words)
                .texts(SOURCES);
    }

    @Test
    void theIndexListsTheLibraryWithItsChecks() {
        Browser index = Browser.open(LibrarySite.page("index")).isSound();
        assertThat(index.texts(SOURCES)).containsAll(LibrarySite.names());
        assertThat(index.texts(".cards .badge"))
                .hasSameSizeAs(index.texts(SOURCES))
                .allMatch(text -> text.startsWith("Check passed"));
        index = Browser.openWithoutScripts(LibrarySite.page("index"));
        assertThat(index.texts(".search")).isEmpty();
        assertThat(index.texts(SOURCES)).containsAll(LibrarySite.names());
    }

    @Test
    void theSearchFindsNamesComponentsProcessesAndAuthors() {
        assertThat(found("x_alg")).containsExactly("rwqm1");
        assertThat(found("Glycogen storage")).contains("asm2d-tud").doesNotContain("asm1", "asm3");
        assertThat(found("batstone")).contains("adm1").doesNotContain("asm1");
        Browser index =
                Browser.open(LibrarySite.page("index")).click(".search input").type("(no such thing");
        assertThat(index.texts("section")).isEmpty();
        assertThat(index.texts(".search [role=status]").get(0)).startsWith("0 of ");
        assertThat(index.faults()).isEmpty();
    }

    @Test
    void aPlantsPageLinksToItsModels() {
        Browser page = Browser.open(LibrarySite.page("bsm2-closed-loop")).isSound();
        assertThat(page.evaluate("[...document.links].map(a => a.getAttribute('href')).join(' ')")
                        .asText()
                        .split(" "))
                .contains("asm1.html", "adm1.html", "asm1-adm1.html", "adm1-asm1.html", "index.html");
    }

    @Test
    void theDownloadsAreTheModel() {
        LibrarySite.names(Model.class).forEach(name -> {
            Stream.of(".xml", ".xlsx", ".tex")
                    .forEach(end -> assertThat(LibrarySite.download(name + end)).isNotEmptyFile());
            boolean runs = Library.model(name).parameters().stream()
                    .allMatch(p -> p.value().isPresent());
            assertThat(Files.exists(LibrarySite.download(name + ".omex")))
                    .as(name)
                    .isEqualTo(runs);
        });
        Stream.of("xml", "xlsx", "omex")
                .forEach(end -> Cli.run("diff", "asm3", LibrarySite.download("asm3." + end))
                        .ok());
        Cli replay = Cli.run("simulate", LibrarySite.download("asm3.omex"));
        assertThat(replay.ok() + replay.err())
                .startsWith("time,[S_O2]")
                .contains("equals the stored results in results.csv.");
    }

    @Test
    void aUsersFilesMakeASiteThatShowsWhatFailsAndHidesTheirFolder() throws IOException {
        Path table = Cli.write(
                folder,
                "private/decay.csv",
                "Process,S_S,X_BH,Rate\ndecay,2,-1,b*X_BH\ngrowth,?,1,2 k*S_S\nCOD,1,1,\n");
        Path site = folder.resolve("site");
        Path values = Cli.write(folder, "private/values.csv", "symbol,value\nk,3\n");
        Cli run = Cli.run("doc", table, "--parameters", values, "--out", site);
        run.ok();
        assertThat(run.err()).contains("does not pass its check", "decay.omex is left out");
        assertThat(Browser.open(site.resolve("index.html")).isSound().texts(".badge"))
                .containsExactly("Check failed");
        Browser page = Browser.open(site.resolve("decay.html")).isSound();
        assertThat(page.texts(".downloads a")).containsExactly("SBML", "Workbook", "LaTeX");
        assertThat(page.texts(".findings li"))
                .as("what was assumed in reading it")
                .anyMatch(text -> text.contains("close by construction"))
                .anyMatch(text -> text.matches("warning .*side by side.*"))
                .anyMatch(text -> text.contains("values.csv"));
        assertThat(site.resolve("downloads/decay.tex")).content().contains("\\fit{b} &  & not given");
        for (Path file : files(site)) {
            assertThat(new String(Files.readAllBytes(site.resolve(file)), StandardCharsets.ISO_8859_1))
                    .as("%s", file)
                    .doesNotContain(folder.toString());
        }
        Path book = site.resolve("downloads/decay.xlsx");
        byte[] before = Files.readAllBytes(book);
        assertThat(Cli.run("doc", book, "--out", site).err()).contains("would be lost");
        assertThat(book).hasBinaryContent(before);
    }

    @Test
    void oneLibraryModelIsOnlyItsPageAndItsSbml() throws IOException {
        Cli.run("doc", "asm1", "--out", folder).ok();
        assertThat(files(folder)).map(Path::toString).containsExactly("asm1.html", "downloads/asm1.xml", "index.html");
    }

    @Test
    void anotherTimeZoneAndLocaleGiveTheSameBytes() throws IOException {
        LibrarySite.run();
        assertSameElsewhere(
                LibrarySite.FOLDER, file -> !file.endsWith("index.html"), "asm1", "adm1", "asm1-adm1", "bsm1");
    }

    @Test
    @Tag("long")
    void theWholeLibraryGivesTheSameBytesAndEveryPageIsSound(@TempDir Path here) throws IOException {
        String pages = Cli.run("doc", "--library", "--out", here).ok();
        assertThat(Library.names())
                .allSatisfy(name -> assertThat(here.resolve(name + ".html")).exists());
        assertSameElsewhere(here, file -> true, "--library");
        assertThat(files(folder)).isEqualTo(files(here));
        pages.lines().forEach(page -> Browser.open(Path.of(page)).isSound());
    }

    /** Turkish has a decimal comma, and a capital of its own for i. */
    private void assertSameElsewhere(Path site, Predicate<Path> compared, String... items) throws IOException {
        List<String> command = new ArrayList<>(Child.command(Main.class, "doc", "--out", folder));
        command.addAll(
                command.indexOf("-cp"),
                List.of(
                        "-Duser.timezone=Pacific/Chatham",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Dfile.encoding=ISO-8859-9"));
        command.addAll(List.of(items));
        Outside.Output output = Outside.run(command);
        assertThat(output.exit()).as(output.text()).isZero();
        assertThat(files(folder).stream().filter(compared))
                .hasSizeGreaterThan(10)
                .allSatisfy(file -> assertThat(folder.resolve(file)).hasSameBinaryContentAs(site.resolve(file)));
    }
}
