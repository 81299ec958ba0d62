package org.petersen.exchange.internal.tables;

import java.util.EnumMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.petersen.internal.Ordered;

/** How the cells of the workbook look. */
final class Styles {
    enum Look {
        HEADER,
        CENTRED_HEADER,
        KEY,
        /** Stays text, even if it begins with an equals sign and is edited. */
        TEXT,
        FORMULA,
        COEFFICIENT,
        RESIDUAL
    }

    private final Map<Look, XSSFCellStyle> styles = new EnumMap<>(Look.class);

    Styles(XSSFWorkbook workbook) {
        for (Look look : Look.values()) {
            XSSFCellStyle style = workbook.createCellStyle();
            XSSFFont font = workbook.createFont();
            boolean header = look == Look.HEADER || look == Look.CENTRED_HEADER;
            font.setBold(header || look == Look.KEY);
            font.setColor((header ? IndexedColors.WHITE : IndexedColors.BLACK).getIndex());
            style.setFont(font);
            if (header || look == Look.KEY) {
                style.setFillForegroundColor(header ? colour(0x1f4e79) : colour(0xeaf1f8));
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
            boolean centred = look == Look.CENTRED_HEADER || look == Look.COEFFICIENT || look == Look.RESIDUAL;
            style.setAlignment(centred ? HorizontalAlignment.CENTER : HorizontalAlignment.LEFT);
            style.setVerticalAlignment(VerticalAlignment.CENTER);
            style.setWrapText(true);
            style.setQuotePrefixed(look == Look.TEXT);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(colour(0xd0d7de));
            style.setBorderRight(BorderStyle.THIN);
            style.setRightBorderColor(colour(0xd0d7de));
            styles.put(look, style);
        }
    }

    static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    XSSFCellStyle of(Look look) {
        return Ordered.get(styles, look);
    }
}
