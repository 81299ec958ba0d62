package org.petersen.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.tests.Outside;
import org.petersen.tests.install.Unpacked.Output;

/** What the zip and the Maven artifacts hold, and what they do to a program that uses them. */
class ContentsTest {
    private static Unpacked zip;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        zip = new Unpacked(folder);
    }

    private static List<String> entries(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream().map(ZipEntry::getName).toList();
        }
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    @Test
    void theListOfLicencesNamesTheJarsThatShip() throws IOException {
        String list = Files.readString(zip.home.resolve("docs/licences.md"));
        List<String> others = zip.jars().stream()
                .map(jar -> jar.getFileName().toString().replace(".jar", ""))
                .map(name -> name.replaceAll("^(petersen.*?)-\\d.*", "$1"))
                .filter(name -> !name.startsWith("petersen") || name.equals("petersen-jsbml"))
                .toList();
        assertThat(list.lines().filter(line -> line.startsWith("|")).flatMap(row -> found("`([\\w.-]+)`", row)))
                .containsExactlyInAnyOrderElementsOf(others);
        assertThat(found("`(licences/.+?)`", list).distinct().map(zip.home::resolve))
                .containsExactlyInAnyOrderElementsOf(Unpacked.files(zip.home.resolve("licences")));
    }

    @Test
    void theManualAndTheWindowsLauncherAreThere() throws IOException {
        for (String name : List.of("LICENSE", "README.md", "docs/installation.md", "examples/single-tank.json")) {
            assertThat(zip.home.resolve(name)).hasSameBinaryContentAs(Outside.ROOT.resolve(name));
        }
        assertThat(Files.readString(zip.home.resolve("petersen.cmd")))
                .as("cmd.exe can miss a label in a file with Unix line ends")
                .startsWith("@echo off\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @ParameterizedTest
    @CsvSource({
        "core, core, model/Model",
        "sbml-io, sbml, sbml/Sbml",
        "exchange, exchange, exchange/MatrixFile",
        "html-doc, html, html/HtmlDoc",
        "model-library, library, library/Library",
        "bsm, bsm, bsm/Trial"
    })
    void aModuleHasItsNameItsSourcesAndJavadocOfItsApi(String module, String name, String type) throws IOException {
        String version = zip.home.getFileName().toString().substring("petersen".length());
        String stem = Outside.ROOT
                .resolve(module + "/target/petersen-" + module + version)
                .toString();
        try (JarFile jar = new JarFile(stem + ".jar")) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                    .isEqualTo("org.petersen." + name);
            assertThat(jar.stream().map(ZipEntry::getTimeLocal).distinct())
                    .as("one fixed date")
                    .hasSize(1);
        }
        assertThat(entries(Path.of(stem + "-sources.jar"))).contains("org/petersen/" + type + ".java");
        assertThat(entries(Path.of(stem + "-javadoc.jar")))
                .contains("org/petersen/" + type + ".html")
                .noneMatch(entry -> entry.contains("/internal/"));
    }

    @Test
    void noJarSetsUpLogging() throws IOException {
        String setUp = "(log4j2?|logback|logging|simplelogger)(-test|\\.component)?\\.(xml|properties|json|yaml)"
                + "|META-INF/services/(org.apache.logging.log4j.spi|org.slf4j|java.lang.System).*";
        for (Path jar : zip.jars()) {
            assertThat(entries(jar)).as(jar.toString()).noneMatch(entry -> entry.matches(setUp));
        }
    }

    @Test
    void aProgramHearsNothingOfTheLibrariesAndKeepsItsOwnMessages() throws Exception {
        Path host = Outside.ROOT.resolve("tests/src/test/resources/install/Host.java");
        Path java = Path.of(Unpacked.JAVA_HOME, "bin", "java");
        Output output = zip.run(Map.of(), java, "-XX:TieredStopAtLevel=1", "-cp", zip.home.resolve("lib") + "/*", host);
        assertThat(output.err().lines()).containsExactly("ERROR host the program's own message");
        assertThat(output.out().lines()).containsExactly("ok: true", "new properties: []");
        assertThat(zip.work).isDirectoryNotContaining("glob:**.log");
    }
}
