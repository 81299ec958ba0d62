package org.petersen.exchange.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;

class TimelineTest {
    @TempDir
    Path folder;

    private final List<Column> free = new ArrayList<>();

    /** Bars stand for line ends. */
    private Timeline read(String text) throws IOException {
        Table table = Table.read(Files.writeString(folder.resolve("t.csv"), text.replace('|', '\n')));
        free.clear();
        free.addAll(table.columns());
        return Timeline.take(table, free).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,Q|0,1|0.25,1|0.5,1",
                "T,Q|0,1|0.25,1|0.5,1",
                "Q,t|1,0|1,0.25|1,0.5",
                "Time (h),Q|0,1|6,1|12,1",
                "time_min,Q|0,1|360,1|720,1",
                "t,Q|s,m3/d|0,1|21600,1|43200,1",
                "Hours,Q|0,1|6,1|12,1",
                "time,Q|0:00,1|6:00,1|12:00:00,1",
                "time,Q|2024-02-29T18:00,1|2024-03-01,1|2024-03-01 06:00:00.000,1",
                ",Q|2024-10-27T00:00+02:00,1|2024-10-27T05:00+0100,1|2024-10-27T10:00Z,1",
                "Datum;Q|01.02.2024 18:00;1|01.02.2024 24:00;1|02.02.2024 06:00;1",
                "date,Q|01/02/2024 18:00,1|02/02/2024 00:00,1|02/02/2024 06:00,1",
                "date,Q|1/2/24 6:00 PM,1|1/3/24 12:00 AM,1|1/3/24 6:00 AM,1",
                "date,Q|31-Jan-2024 18:00:00,1|01-Feb-2024,1|1 February 2024 06:00,1",
                "Date,Time,Q|2024/01/31,18:00,1|2024/02/01,00:00,1|2024/02/01,06:00,1",
                "time Q|2024-01-31 18:00 1|2024-02-01 00:00 1|2024-02-01 06:00 1",
                "Datum;Q|27.10.2024 00:00 MESZ;1|27.10.2024 05:00 MEZ;1|27.10.2024 11:00 CET;1",
                "Date,Time,Q|2024-01-31 00:00:00,18:00,1|2024-02-01 00:00:00,00:00,1|2024-02-01 00:00:00,06:00,1",
                "Date,Hour,Q|2024-01-31,18,1|2024-02-01,0,1|2024-02-01,6,1",
                "Day,Hour,Q|1,18,1|2,0,1|2,6,1",
                "Day,Time,Q|1,18:00,1|2,00:00,1|2,06:00,1",
                "time (mm:ss),Q|0:00,1|360:00,1|720:00,1",
                "Zeit [Stunden],Q|0,1|6,1|12,1",
                "date,Q|45000.75,1|45001,1|45001.25,1",
                "timestamp,Q|1700000000,1|1700021600,1|1700043200,1"
            })
    void timesAreDaysFromTheStart(String text) throws IOException {
        assertThat(read(text).rising()).containsExactly(new double[] {0, 0.25, 0.5}, within(1e-12));
        assertThat(free).extracting(Column::name).containsExactly("Q");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"t,T|0,12|1,13", "T,t|0,12|1,11", "T,time|12,0|13,1", "time,t|0,12|1,13", "T (°C),t|12,0|13,1"})
    void anyOtherTIsLeftForTheTemperature(String text) throws IOException {
        assertThat(read(text).rising()).containsExactly(0, 1);
        assertThat(free)
                .singleElement()
                .satisfies(column -> assertThat(column.value(0)).isEqualTo(12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            t,Q|0,1|2,1|1,1                                > line 4: the time 1 does not come after 2
            time (h),Q|0,1|6,1|6,1                         > line 4: the time 6 does not come after 6
            time (yr),Q|0,1|1,1                            > is in 'yr'
            hours (min),Q|0,1|1,1                          > State one unit
            date,Q|01/01/2024,1|01/02/2024,1|01/03/2024,1  > line 3: '01/02/2024' may have its day first or its month first
            date,Q|2023-02-28,1|2023-02-29,1               > line 3, column 'date': '2023-02-29' is not a date
            date,Q|45000,1|1e308,1                         > line 3: 1e308 is no possible time
            date,Q|20240101,1|20240102,1                   > '20240101' is not a date
            date,Q|27.10.24 2:00,1|27.10.24 2:30,1|27.10.24 2:00,1 > summer time
            date,hours|2024-01-01,0|2024-01-01,12|2024-01-02,30 > line 3: the time 2024-01-01 does not come after
            time,Q|23:45,1|00:00,1                         > add a column of dates
            date,Q|2024-01-01T00:00Z,1|2024-01-02T00:00,1  > only one has a time zone
            """)
    void doubtfulTimesAreRefusedWithTheirLine(String text, String message) {
        assertThatThrownBy(() -> read(text).rising())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void timesWithoutAUnitAreQuestionedIfTheyAreFarApart() throws IOException {
        assertThat(read(rows("time", 0.25)).doubtfulUnit().orElseThrow()).contains("0.25 d apart");
        assertThat(read(rows("time (d)", 0.25)).doubtfulUnit()).isEmpty();
        assertThat(read(rows("days", 1)).doubtfulUnit()).isEmpty();
        assertThat(read(rows("time", 1.0 / 24)).doubtfulUnit()).isEmpty();
    }

    private static String rows(String time, double step) {
        return time + ",Q"
                + IntStream.range(0, 24).mapToObj(i -> "|" + i * step + ",1").collect(Collectors.joining());
    }

    @Test
    void anHourThatIsMissingMayBeSummerTime() throws IOException {
        String hours =
                "date,Q|2024-03-30 23:00,1|2024-03-31 0:00,1|2024-03-31 1:00,1|2024-03-31 3:00,1|2024-03-31 4:00,1";
        assertThat(read(hours).gap().orElseThrow()).contains("before line 5", "summer time");
        assertThat(read(hours.replace(",1", "Z,1")).gap().orElseThrow()).doesNotContain("summer time");
    }

    @Test
    void oneMissingRowIsAGapButUnevenRowsAreNone() throws IOException {
        assertThat(read("t,Q|0,1|1,1|2,1|3,1|4,1|6,1").gap().orElseThrow())
                .contains("from day 4 to day 6, before line 7");
        assertThat(read("t,Q|0,1|1,1|3,1|4,1|6,1|7,1").gap()).isEmpty();
    }
}
