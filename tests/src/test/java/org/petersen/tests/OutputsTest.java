package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.cli.Main;
import org.petersen.internal.Background;
import org.petersen.internal.UserFiles;

/** Outputs appear whole or not at all, and never in the place of an input. */
@DisabledOnOs(OS.WINDOWS)
class OutputsTest {
    private static final String OLD = "the earlier version";
    private static final List<String> FORMATS = List.of("xml", "omex", "xlsx", "csv", "json", "c", "py", "m");

    @TempDir
    Path folder;

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m.xml",
                "./m.xml",
                "sub/../m.xml",
                "link.xml",
                "hard.xml",
                "here/m.xml",
                "link.c",
                "new/../m.xml"
            })
    void noSpellingOfAnInputIsWrittenOver(String output) throws IOException {
        Path model = Cli.write(folder, "m.xml", Archives.DECAY);
        Files.createDirectory(folder.resolve("sub"));
        Files.createSymbolicLink(folder.resolve("link.xml"), model);
        Files.createSymbolicLink(folder.resolve("link.c"), Path.of("link.xml"));
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createLink(folder.resolve("hard.xml"), model);
        List<String> before = files();
        Cli run = Cli.run("convert", model, folder.resolve(output));
        assertThat(model).hasContent(Archives.DECAY);
        run.isRefusedWith("would be lost");
        assertThat(files()).hasSameElementsAs(before);
    }

    @Test
    void norIsAFileThatOnlyAnInputNames() {
        Path part = Cli.write(folder, "part.xml", Archives.DECAY);
        Path whole = Cli.write(folder, "whole.xml", """
                <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1" c:required="true"
                      xmlns:c="http://www.sbml.org/sbml/level3/version1/comp/version1">
                  <model><c:listOfSubmodels><c:submodel c:id="a" c:modelRef="e"/></c:listOfSubmodels></model>
                  <c:listOfExternalModelDefinitions><c:externalModelDefinition c:id="e" c:source="part.xml"/>
                  </c:listOfExternalModelDefinitions></sbml>""");
        Cli run = Cli.run("convert", whole, part);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("would be lost");
        assertThat(part).hasContent(Archives.DECAY);
    }

    @Test
    void norOneThatIsReadLaterOrOnAnotherThread() throws IOException {
        Path file = Cli.write(folder, "a.csv", OLD);
        assertThatThrownBy(() -> UserFiles.together(() -> {
                    UserFiles.write(folder.resolve("new/b.csv"), "b");
                    UserFiles.write(file, "new");
                    return Background.start(() -> UserFiles.read(file)).get();
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would be lost");
        assertThat(file).hasContent(OLD);
        assertThat(files()).containsExactly("a.csv");
    }

    @Test
    void aReplacedFileKeepsItsLinkAndItsPermissions() throws IOException {
        Path file = Cli.write(folder, "private.xml", OLD);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.xml"), file);
        Cli.run("convert", "asm1", link).ok();
        assertThat(link).isSymbolicLink();
        assertThat(file).content().endsWith("</sbml>\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKillInTheMiddleOfTheSecondFileLeavesBothAsTheyWere(boolean outright) throws Exception {
        Path first = Cli.write(folder, "first.csv", OLD);
        Process child = new ProcessBuilder(Child.command(Stalling.class))
                .directory(folder.toFile())
                .start();
        try {
            assertThat(child.inputReader().readLine()).isEqualTo("writing");
            assertThat(files()).hasSize(3);
            (outright ? child.destroyForcibly() : stop(child)).waitFor();
        } finally {
            child.destroyForcibly();
        }
        assertThat(first).hasContent(OLD);
        assertThat(files())
                .filteredOn(name -> !(outright && name.matches("\\.petersen-.*\\.part")))
                .containsExactly("first.csv");
    }

    private static Process stop(Process child) {
        child.destroy();
        return child;
    }

    /** A limit on the size of files makes a write fail half-way, as a full disk does. */
    @Test
    void aFullDiskIsReportedAndCostsNoEarlierFile() throws IOException {
        List<Path> outputs = FORMATS.stream()
                .map(format -> Cli.write(folder, "out." + format, OLD))
                .toList();
        List<String> limited = Stream.concat(
                        Stream.of("sh", "-c", "ulimit -f 4 && exec \"$@\"", "sh"),
                        Child.command(Filling.class).stream())
                .toList();
        Cli run = Child.run(new ProcessBuilder(limited).directory(folder.toFile()));
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err().lines().toList())
                .hasSize(FORMATS.size() + 2)
                .endsWith("error: the output could not be written in full. Is the disk full?")
                .filteredOn(line -> line.matches("2 error: (out\\.\\w+|new/\\S+): cannot be written: .+"))
                .hasSize(FORMATS.size() + 1);
        assertThat(outputs).allSatisfy(file -> assertThat(file).hasContent(OLD));
        assertThat(files()).hasSameSizeAs(outputs);
    }

    static final class Stalling {
        private Stalling() {}

        public static void main(String[] arguments) {
            UserFiles.cleanUpAtExit();
            UserFiles.together(() -> {
                UserFiles.write(Path.of("first.csv"), "new");
                UserFiles.write(Path.of("second.csv"), out -> {
                    out.write(new byte[1 << 20]);
                    System.out.println("writing");
                    while (true) {
                        LockSupport.park();
                    }
                });
                return 0;
            });
        }
    }

    static final class Filling {
        private Filling() {}

        public static void main(String[] arguments) {
            FORMATS.forEach(format -> tell(Cli.run("convert", "asm1", "out." + format)));
            tell(Cli.run("convert", "asm1", "new/folder/m.xml"));
            Main.main(new String[] {"simulate", "asm1", "--duration", "0.01"});
        }

        private static void tell(Cli run) {
            System.err.print(run.exit() + " " + run.out() + run.err());
        }
    }
}
