package org.petersen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
    /** The launcher goes on if one fails, and only starts more slowly, so nothing else would notice. */
    @Test
    @Tag("long")
    void everyCommandSucceeds(@TempDir Path folder) {
        StringWriter err = new StringWriter();
        int exit = Training.run(folder, new PrintWriter(err));
        assertThat(exit).as("%s", err).isZero();
        assertThat(folder.resolve("run/report.html")).isNotEmptyFile();
    }
}
