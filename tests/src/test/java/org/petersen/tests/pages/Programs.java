package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.petersen.tests.Outside;

/** TeX and the PDF tools. */
final class Programs {
    private Programs() {}

    /** What a program printed. It must succeed. */
    static String output(String program, Object... arguments) {
        Outside.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                program);
        Outside.Output output = Outside.run(
                Stream.concat(Stream.of(program), Stream.of(arguments).map(Object::toString))
                        .toList());
        assertThat(output.exit()).as(output.text()).isZero();
        return output.text();
    }
}
