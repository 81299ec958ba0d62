package org.petersen.exchange.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;

class TableTest {
    private static final String CLEAN = "time,Q\n0,1.5\n0.25,2000\n";

    @TempDir
    Path folder;

    private Table read(byte[] content) throws IOException {
        return Table.read(Files.write(folder.resolve("t.csv"), content));
    }

    private Table read(String text) throws IOException {
        return read(text.translateEscapes().getBytes(StandardCharsets.UTF_8));
    }

    private static void assertClean(Table table) {
        assertThat(table.columns()).extracting(Column::name).containsExactly("time", "Q");
        assertThat(table.numbers(table.columns().get(0))).containsExactly(0, 0.25);
        assertThat(table.numbers(table.columns().get(1))).containsExactly(1.5, 2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,Q\r\n0,1.5\r\n0.25,2e3",
                "time,Q\r0,1.5\r0.25,2000\r",
                "time;Q\n0;1,5\n0,25;2000\n",
                "time\tQ\n0\t1,5\n0,25\t2000\n",
                "  time    Q\n 0   1.5\n0.25  2.0E+003\n",
                "time, Q,,\n\n0, 1.5,,\n,,,\n0.25,\t2000,,\n",
                "sep=;\ntime;Q\n0;1.5\n0.25;2000\n",
                "Dry weather\nYear,2020\n\ntime,Q\n0,1.5\n0.25,2000\n",
                "time,Q\nd,m3/d\n0,1.5\n0.25,2000\n",
                "# time,Q\n0,1.5\n0.25,2000\n",
                "\"time (d)\",\"Q [m3/d]\"\n\"0\",\"1,5\"\n\"0,25\",\"2000\"\n"
            })
    void readsTablesAsPeopleSaveThem(String text) throws IOException {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) throws IOException {
        assertClean(read(CLEAN.getBytes(charset)));
        assertClean(read(("\uFEFF" + CLEAN).getBytes(charset)));
    }

    @Test
    void readsGzipAndRefusesWhatIsCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertClean(read(packed.toByteArray()));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), packed.size() - 6)))
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time;Q\\n0,5;21.477\\n      | both '21.477' in line 2 and '0,5' in line 2
            time\\tQ\\n1\\t21,477\\n    | '21,477' in line 2 may be a fraction or thousands
            time,Q\\n0,1\\n1,2,5\\n     | line 3: it has 3 cells
            0,1\\n1,2\\n                | line 1: the numbers have no header
            time,Q\\n                   | no row of numbers
            time,Q\\n0,1\\n1,"2\\n2,3\\n | line 3: a quotation mark is never closed
            a,b,c\\n0,x,y\\n1,2,3\\n    | line 2: most of its cells are not numbers
            """)
    void refusesWhatIsAmbiguousOrBroken(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv", message);
    }

    @ParameterizedTest
    @CsvSource({
        "mg/l, g N/m3, true", "mg N/L, g N/m3, true", "g NH4-N/m³, g N/m3, true", "°C, degC, true",
                "m3/day, m3/d, true", "days, d, true",
        "mmol/l, mol HCO3/m3, true", "mg NH4/l, g N/m3, false", "kg/m3, g COD/m3, false", "m3/h, m3/d, false",
                "h, d, false", "K, degC, false"
    })
    void aStatedUnitMustBeTheExpectedOne(String stated, String expected, boolean agree) {
        assertThat(UnitSpellings.agree(stated, expected)).isEqualTo(agree);
    }
}
