package org.petersen.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.tests.install.Unpacked.Output;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Unpacked zip;

    @BeforeEach
    void unpack(@TempDir Path folder) throws Exception {
        zip = new Unpacked(folder);
    }

    @Test
    void itRunsThroughLinksAndPassesOnArgumentsAndExitCodes() throws Exception {
        Path bin = Files.createDirectory(zip.work.resolveSibling("my bin"));
        Files.createSymbolicLink(bin.resolve("first"), bin.relativize(zip.home.resolve("petersen")));
        Path link = Files.createSymbolicLink(zip.work.resolveSibling("second"), bin.resolve("first"));

        Output written = zip.run(Map.of(), link, "convert", "asm1", "my * model.xlsx");
        assertThat(written.exit()).as(written.err()).isZero();
        assertThat(written.out() + written.err()).doesNotContainIgnoringCase("log4j");
        assertThat(Unpacked.files(zip.work)).containsExactly(zip.work.resolve("my * model.xlsx"));
        assertThat(zip.run(Map.of(), link, "diff", "asm1", "asm3").exit()).isEqualTo(1);
        Output refused = zip.run(Map.of(), link, "check", "no such.xml");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("no such.xml");
        assertThat(zip.cache).doesNotExist();
    }

    @Test
    @Tag("long")
    void theArchiveOfClassesIsMadeOutsideTheInstallationAndUsed(@TempDir Path folder) throws Exception {
        // Java 17 archives no class of a jar whose path has a space.
        zip = new Unpacked(folder, "programs");
        List<Path> installed = Unpacked.files(zip.home);
        Output first = zip.petersen(Map.of("PETERSEN_ARCHIVE", "wait"), "--version");
        assertThat(first)
                .isEqualTo(
                        new Output(0, zip.home.getFileName().toString().replace("petersen-", "Petersen ") + "\n", ""));
        assertThat(Unpacked.files(zip.cache)).singleElement().asString().endsWith(".jsa");

        Map<String, String> logged =
                Map.of("PETERSEN_ARCHIVE", "wait", "PETERSEN_OPTS", "-Xmx400m -Xlog:class+load:file=loaded.txt");
        Output second = zip.petersen(
                logged,
                "simulate",
                "bsm2",
                "--json",
                "--set",
                "protocol.duration=2",
                "--set",
                "protocol.evaluateFrom=1");
        assertThat(second.exit()).as(second.err()).isZero();
        assertThat(second.out()).startsWith("{").contains("\"EQI\"");
        assertThat(Files.readAllLines(zip.work.resolve("loaded.txt")))
                .filteredOn(line -> line.matches(".* (org.petersen.cli.Main|org.sbml.jsbml.Model) .*"))
                .hasSize(2)
                .allMatch(line -> line.contains("shared objects file"));
        assertThat(Unpacked.files(zip.home)).isEqualTo(installed);
    }

    @Test
    void itRunsWhereNoArchiveCanBeWritten() throws Exception {
        Files.writeString(zip.cache, "a file where the folder should be");
        Output output = zip.petersen(Map.of("PETERSEN_ARCHIVE", "wait"), "--version");
        assertThat(output.exit()).isZero();
        assertThat(output.out()).startsWith("Petersen ");
        assertThat(output.err()).isEmpty();
    }

    @Test
    void aJavaThatIsMissingOrTooOldIsNamed() throws Exception {
        Path old = zip.work.resolve("java 8");
        Map<String, String> environment = Map.of("JAVA_HOME", old.toString());
        Output missing = zip.petersen(environment, "list");
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).contains("Java 17 or later is needed", "none in JAVA_HOME, " + old);

        Path java = Files.createDirectories(old.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\n[ \"$1\" = -version ] && echo 'java version \"1.8.0_402\"' >&2\n");
        java.toFile().setExecutable(true);
        Output tooOld = zip.petersen(environment, "list");
        assertThat(tooOld.exit()).isEqualTo(2);
        assertThat(tooOld.err()).contains("Java 17 or later is needed", java.toString(), "1.8.0_402");
    }

    @Test
    void aLauncherThatWasCopiedSaysSo() throws Exception {
        Path copy = Files.copy(zip.home.resolve("petersen"), zip.work.resolve("petersen"));
        Output output = zip.run(Map.of(), "sh", copy, "list");
        assertThat(output.exit()).isEqualTo(2);
        assertThat(output.err()).contains("link to this file instead of copying it");
    }
}
