package org.petersen.exchange.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.exchange.internal.text.DelimitedText.Row;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The rows of a workbook's sheets, one by one, so that a series of years needs little memory. Dates come as ISO text. */
public final class SheetRows {
    /** Below this day, in 1927, a cell that is formatted as a date holds a time of day or a duration. */
    private static final double FIRST_DATE = 10_000;

    private final String source;
    private final Map<String, Source> sheets = new LinkedHashMap<>();

    private interface Source {
        void read(Rows rows) throws IOException, SAXException, ParserConfigurationException;
    }

    private SheetRows(String source) {
        this.source = source;
    }

    /** Opens a workbook for the time of some work. */
    public static <T> T open(byte[] content, String source, Function<SheetRows, T> work) {
        SheetRows rows = new SheetRows(source);
        try {
            if (content[0] != 'P') {
                Limits.requireSize(content.length, Limits.XLS_MEGABYTES, source + ": the workbook");
                try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(content))) {
                    workbook.forEach(sheet -> rows.sheets.put(sheet.getSheetName(), to -> readOld(sheet, to)));
                    return work.apply(rows);
                }
            }
            try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
                Packing.require(
                        zip,
                        Limits.TABLE_MEGABYTES,
                        name -> !name.matches("xl/(worksheets/[^/]*|calcChain.xml)"),
                        source);
                rows.list(OPCPackage.open(new ZipFileZipEntrySource(zip)));
                return work.apply(rows);
            }
        } catch (IOException | OpenXML4JException | SAXException | XmlException | RuntimeException e) {
            throw Packing.failure(source, e);
        }
    }

    private void list(OPCPackage parts) throws IOException, OpenXML4JException, SAXException, XmlException {
        XSSFReader reader = new XSSFReader(parts);
        SharedStrings strings = new ReadOnlySharedStringsTable(parts, false);
        Styles styles = reader.getStylesTable();
        CTWorkbook workbook;
        try (InputStream in = reader.getWorkbookData()) {
            workbook = WorkbookDocument.Factory.parse(in, POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                    .getWorkbook();
        }
        boolean from1904 =
                workbook.isSetWorkbookPr() && workbook.getWorkbookPr().getDate1904();
        DataFormatter exact = new DataFormatter(Locale.ROOT) {
            @Override
            public String formatRawCellContents(double value, int index, String format) {
                return DateUtil.isADateFormat(index, format) && DateUtil.isValidExcelDate(value)
                        ? date(value, DateUtil.getLocalDateTime(value, from1904))
                        : number(value);
            }
        };
        for (XSSFReader.SheetIterator all = reader.getSheetIterator(); all.hasNext(); ) {
            all.next().close();
            PackagePart part = all.getSheetPart();
            sheets.put(all.getSheetName(), rows -> {
                XMLReader parser = XMLHelper.newXMLReader();
                parser.setContentHandler(new Handler(styles, strings, rows, exact));
                try (InputStream in = part.getInputStream()) {
                    parser.parse(new InputSource(in));
                }
            });
        }
    }

    private static void readOld(Sheet sheet, Rows rows) {
        for (var row : sheet) {
            for (var cell : row) {
                CellType type =
                        cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
                rows.put(
                        cell.getColumnIndex(),
                        type == CellType.NUMERIC && DateUtil.isCellDateFormatted(cell)
                                ? date(cell.getNumericCellValue(), cell.getLocalDateTimeCellValue())
                                : type == CellType.NUMERIC
                                        ? number(cell.getNumericCellValue())
                                        : WorkbookReader.text(cell, type));
            }
            rows.endRow(row.getRowNum());
        }
    }

    /** With a 0 at its end, so that its point cannot pass for a separator of thousands. */
    private static String number(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        String text = Double.toString(value);
        return text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0 ? text + "0" : text;
    }

    private static String date(double serial, LocalDateTime date) {
        if (serial >= FIRST_DATE) {
            return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? date.toLocalDate().toString()
                    : date.toString();
        }
        long millis = Math.round(serial * 86_400_000);
        long seconds = millis % 60_000;
        return String.format(Locale.ROOT, "%d:%02d", millis / 3_600_000, millis / 60_000 % 60)
                + (seconds == 0 ? "" : (seconds < 10_000 ? ":0" : ":") + Numbers.exact(seconds / 1e3));
    }

    public List<String> sheets() {
        return List.copyOf(sheets.keySet());
    }

    /** Hands on the rows that are not empty, for as long as the reader asks for more. */
    public void read(String sheet, Predicate<Row> reader) {
        try {
            Ordered.get(sheets, sheet).read(new Rows(reader));
        } catch (Enough e) {
            // The parser has no other way to stop.
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw Packing.failure(source, e);
        }
    }

    private static final class Enough extends RuntimeException {}

    private final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final Predicate<Row> reader;
        private List<String> cells = new ArrayList<>();
        private int current;

        Rows(Predicate<Row> reader) {
            this.reader = reader;
        }

        @Override
        public void startRow(int row) {}

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable Comment comment) {
            put(current, text == null ? "" : text.startsWith("ERROR:#") ? text.substring("ERROR:".length()) : text);
        }

        void put(int column, String text) {
            String cell = DelimitedText.trimmed(text);
            Limits.requireCount(column + 1L, Limits.TABLE_COLUMNS, source, "columns");
            while (!cell.isEmpty() && cells.size() <= column) {
                cells.add("");
            }
            if (!cell.isEmpty()) {
                cells.set(column, cell);
            }
        }

        @Override
        public void endRow(int row) {
            List<String> done = cells;
            cells = new ArrayList<>();
            if (!done.isEmpty() && !reader.test(new Row(row + 1L, done))) {
                throw new Enough();
            }
        }
    }

    /** Counts the columns itself, since some programs give their cells no address. */
    private final class Handler extends XSSFSheetXMLHandler {
        private final Rows rows;
        private int depth;

        Handler(Styles styles, SharedStrings strings, Rows rows, DataFormatter formatter) {
            super(styles, strings, rows, formatter, false);
            this.rows = rows;
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
            Limits.requireCount(++depth, Limits.XML_DEPTH, source, "elements inside each other");
            if (name.equals("row")) {
                rows.current = -1;
            } else if (name.equals("c")) {
                String address = attributes.getValue("r");
                rows.current = address == null ? rows.current + 1 : column(address);
            }
            super.startElement(uri, name, qualified, attributes);
        }

        private static int column(String address) {
            int letters = 0;
            while (letters < address.length() && address.charAt(letters) > '9') {
                letters++;
            }
            return CellReference.convertColStringToIndex(address.substring(0, letters));
        }

        @Override
        public void endElement(String uri, String name, String qualified) throws SAXException {
            depth--;
            super.endElement(uri, name, qualified);
        }
    }
}
