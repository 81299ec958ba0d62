package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.petersen.cli.Main;
import org.petersen.internal.UserFiles;
import org.petersen.library.Library;

/** One run of the command line, inside this JVM. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] texts = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), texts);
        return new Cli(exit, out.toString(), err.toString());
    }

    /** The output of a run that must have succeeded. */
    public String ok() {
        assertThat(exit).as(err + out).isZero();
        return out;
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(err + out, e);
        }
    }

    /** A number from the JSON of a run that must have succeeded, by a pointer such as {@code /criteria/EQI}. */
    public double number(String pointer) {
        ok();
        JsonNode value = json().at(pointer);
        assertThat(value.isNumber()).as(pointer).isTrue();
        return value.asDouble();
    }

    /** Asserts exit code 2, no result, and one line of error that has all these parts. */
    public void isRefusedWith(String... parts) {
        assertThat(exit).as(err + out).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("error: ").hasLineCount(1).contains(parts);
    }

    /** The text of a file of the library, such as {@code asm1.xml}. */
    public static String libraryText(String file) {
        try (InputStream in = Library.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path folder, String name, String text) {
        UserFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }
}
