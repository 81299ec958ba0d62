package org.petersen.exchange.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252  | Kläranlage Süd, 15 °C
            IBM850        | Kläranlage Süd, 15 °C
            x-MacRoman    | Kläranlage Süd, 15 °C
            windows-1251  | Очистные сооружения
            GBK           | 污水处理厂进水
            windows-31j   | 下水処理場の表です
            x-windows-949 | 하수처리장 유입수
            UTF-32LE      | \uFEFFµ ³ 水
            """)
    void legacyCodePagesKeepTheirText(String charset, String text) {
        assertThat(Text.decode(
                        ("name\n" + text + "\n")
                                .replace("name\n\uFEFF", "\uFEFF")
                                .getBytes(Charset.forName(charset)),
                        "t"))
                .contains(text.replace("\uFEFF", ""));
    }

    @Test
    void theQuickWayWithNumbersGivesTheSameBits() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(20))
                    .toPlainString();
            assertThat(Decimals.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
        assertThat(List.of("", "-", ".", "1.2.3", "1²", "1d", "NaN", "1e999", "5-", "(5)", "12 34"))
                .noneMatch(Decimals::isNumber);
    }
}
