package org.petersen.exchange.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.model.Label;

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
                "Site,North\nYear,2020\ntime,Q\n0,1.5\n0.25,2000\n",
                "Time of day,Flow of water\ntime,Q\n0,1.5\n0.25,2000\n",
                ",time,Q\n,0,1.5\n,0.25,2000\n",
                "time (d) Q (m3 per day)\n0,00 1,5\n0,25 2000\n",
                "% time Q\n0\t 1.5\n% a remark\n0.25 2.0D+03\n",
                "time;Q\n0;1,5\n0,25;2.000,0\n",
                "```csv\ntime;Q\n0;1,5\n0.25;2000\n```\n",
                "time\tQ\n0\t1.5\n0.25\t2 000\n",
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
            a,b,c\\n0,1,2\\n1,2\\n2,3,4 | line 3: the row is short
            a b c\\n0 1\\n1 2\\n          | line 1: it has 3 words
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
    @CsvSource(delimiter = '|', textBlock = """
            mg/l          | g N/m3      | 2
            MG N/L        | g N/m3      | 2
            g NH4-N/m³    | g N/m3      | 2
            gN.m-3        | g N/m3      | 2
            mg/L as N     | g N/m3      | 2
            ppm           | g COD/m3    | 2
            mg/dm³        | g Cl/m3     | 2
            g (-COD)/m3   | g O2/m3     | 2
            kg/m3         | g COD/m3    | 2000
            µg/l          | g N/m3      | 0.002
            mg COD/l      | kg COD/m3   | 0.002
            meq/l         | mol HCO3/m3 | 2
            mM            | kmol/m3     | 0.002
            mg CaCO3/l    | mol HCO3/m3 | 0.039966
            m3/day        | m3/d        | 2
            m³ h⁻¹        | m3/d        | 48
            l/s           | m3/d        | 172.8
            ML/d          | m3/d        | 2000
            MGD           | m3/d        | 7570.82
            gpm           | m3/d        | 10.90199
            cfs           | m3/d        | 4893.15
            hours         | d           | 0.0833333
            min           | d           | 0.00138889
            ℃             | degC        | 2
            K             | degC        | -271.15
            °F            | degC        | -16.66667
            degC          | K           | 275.15
            %             | 1           | 0.02
            1/d           | 1/d         | 2
            """)
    void aStatedUnitIsConverted(String stated, String wanted, double two) throws IOException {
        for (String form : List.of("a,b (%s)\n1,2", "a,b\n-,%s\n1,2", "a,b_%s\n1,2", "a,b [%1$s]\n,%1$s\n1,2")) {
            if (form.contains("_") && stated.matches("1/d|.*\\(.*")) {
                continue;
            }
            Table table = read(form.formatted(stated));
            Column column = table.take(new ArrayList<>(table.columns()), List.of(Label.of("b", wanted)))
                    .get("b");
            assertThat(column).as(form).isNotNull();
            assertThat(column.value(0)).as(form).isCloseTo(two, withinPercentage(0.002));
            assertThat(column.conversion().isPresent()).as(form).isEqualTo(two != 2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b (mg NH4/l)\\n1,2           | g N/m3      | cannot convert to g N/m3
            a,b (mg/l as NO3)\\n1,2        | g N/m3      | cannot convert
            a,b (kg/d)\\n1,2               | g COD/m3    | is in 'kg/d'
            a,b (%)\\n1,2                  | g COD/m3    | is in '%'
            a,b (mg/l)\\n1,2               | mol HCO3/m3 | cannot convert
            a,b (1000 m3/d)\\n1,2          | m3/d        | cannot convert
            a,b (1/d)\\n1,2                | d           | cannot convert
            a,b\\nx,buckets\\n1,2          | m3/d        | is in 'buckets'
            a,b (m3/d)\\nd,m3/h\\n1,2      | m3/d        | is in 'm3/h' and in 'm3/d'
            a,b\\nd,kg/d\\nAvg,Avg\\n1,2   | m3/d        | is in 'kg/d'
            d,mg/l\\na,b\\n1,2             | m3/d        | is in 'mg/l'
            """)
    void aUnitThatCannotBeConvertedIsRefused(String text, String wanted, String message) throws IOException {
        Table table = read(text);
        assertThatThrownBy(() -> table.take(new ArrayList<>(table.columns()), List.of(Label.of("b", wanted))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
