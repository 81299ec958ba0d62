package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.model.Item;

/** XML as editors and shells save it. */
class EncodingTest {
    private static String file(String declared, String name) {
        return (declared.isEmpty() ? "" : "<?xml version='1.0' encoding='" + declared + "'?>") + "\n" + Samples.L3
                + "\n<model name='" + name
                + "'>\n<notes><p xmlns='http://www.w3.org/1999/xhtml'>a\nb</p></notes></model></sbml>";
    }

    private static Item read(String text, String encoding) {
        return Sbml.read(text.getBytes(Charset.forName(encoding)), "m.xml");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            UTF-8,        true,  UTF-8,        µ at 20 °C, false
            UTF-8,        true,  UTF-16,       µ at 20 °C, false
            UTF-8,        false, UTF-16,       µ at 20 °C, false
            UTF-8,        false, ISO-8859-1,   µ at 20 °C, false
            UTF-8,        false, no-such,      µ at 20 °C, false
            UTF-16LE,     true,  UTF-8,        µ at 20 °C, false
            UTF-16BE,     true,  UTF-16,       µ at 20 °C, false
            UTF-16LE,     false, '',           µ at 20 °C, false
            UTF-16BE,     false, UTF-16,       µ at 20 °C, false
            UTF-32LE,     true,  UTF-8,        µ at 20 °C, false
            UTF-32BE,     false, '',           µ at 20 °C, false
            windows-1252, false, ISO-8859-1,   µ – 5 ‰,    false
            windows-1252, false, UTF-8,        µ – 5 ‰,    true
            windows-1252, false, '',           „Größe“ Ü,  true
            windows-1250, false, windows-1250, Łódź,       false
            windows-1251, false, windows-1251, активный ил, false
            Shift_JIS,    false, Shift_JIS,    活性汚泥,   false
            """)
    void theBytesCountForMoreThanTheDeclaration(
            String saved, boolean marked, String declared, String name, boolean guessed) {
        Item item = read((marked ? "\uFEFF" : "") + file(declared, name), saved);
        assertThat(item.about().name()).isEqualTo(name);
        assertThat(Sbml.toXml(item)).isEqualTo(Sbml.toXml(read(file("", name), "UTF-8")));
        assertThat(item.about().warnings().toString().contains("read as Windows-1252"))
                .isEqualTo(guessed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void lineEndsAndBlankLinesChangeNothingAndLinesKeepTheirNumbers(String end) {
        String text = ("\uFEFF\n  \n" + file("UTF-8", "a") + "\n\n\u001a").replace("\n", end);
        assertThat(Sbml.toXml(read(text, "UTF-8"))).isEqualTo(Sbml.toXml(read(file("", "a"), "UTF-8")));
        assertThatThrownBy(() -> read(text.replace("name=", "nmae="), "UTF-16LE"))
                .hasMessageStartingWith("m.xml: line 5: ");
    }

    @Test
    void aLicenceMayStandAboveTheDeclaration() {
        assertThat(Sbml.toXml(read("<!-- licence -->\n" + file("UTF-8", "a"), "UTF-8")))
                .contains("<!-- licence -->");
    }

    @Test
    void aFileOfAnotherKindIsNotTakenForAnotherEncoding() {
        assertThatThrownBy(() -> read("%PDF-1.7\n%âãÏÓ", "ISO-8859-1")).hasMessageContaining("this is not XML");
        assertThatThrownBy(() -> read("PK\3\4ÿ", "ISO-8859-1")).hasMessageContaining("this is a ZIP file");
    }

    @Test
    void twoEncodingsInOneFileAreRefusedWithTheLine() {
        String mixed = new String(file("UTF-8", "µ").getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                .replace("a\nb", "20 °C");
        assertThatThrownBy(() -> read(mixed, "ISO-8859-1"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 4", "Save the file as UTF-8");
    }
}
