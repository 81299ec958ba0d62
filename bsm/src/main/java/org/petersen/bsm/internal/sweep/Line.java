package org.petersen.bsm.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.exchange.internal.text.CsvLine;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.internal.Numbers;

/** A finished row of a sweep: one line of CSV, without its end, whose last cell ties it to its sweep and its content. */
public record Line(int number, boolean ok, String text) {
    static final String OK = "ok";
    static final String FAILED = "failed";

    /** Of the cells up to the message. */
    static Line of(Manifest manifest, List<String> cells) {
        String body = CsvLine.of(cells).stripTrailing();
        return read(manifest, body + "," + check(manifest, body)).orElseThrow();
    }

    /** Empty if the text is cut short, was changed, or is of another sweep. */
    static Optional<Line> read(Manifest manifest, String text) {
        int end = text.lastIndexOf(',');
        if (end < 0 || !text.substring(end + 1).equals(check(manifest, text.substring(0, end)))) {
            return Optional.empty();
        }
        List<String> cells = cells(text);
        return Optional.of(new Line(
                Integer.parseInt(cells.get(0)), cells.get(manifest.status()).equals(OK), text));
    }

    /** The letter keeps a spreadsheet from taking it for a number. */
    private static String check(Manifest manifest, String body) {
        return "x" + Checksum.of(Stream.of(manifest.identity(), body)).substring(0, 8);
    }

    /** As they were before a spreadsheet was guarded against them. */
    public List<String> cells() {
        return cells(text);
    }

    static List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        new DelimitedText(text, ',', "a row of a sweep").forEach(row -> cells.addAll(row.cells()));
        cells.replaceAll(cell -> cell.startsWith("'") ? cell.replaceFirst("^'(?=[=+\\-@].)", "") : cell);
        return cells;
    }

    /** Why it failed, or its warnings. */
    public String message() {
        List<String> cells = cells();
        return cells.get(cells.size() - 2);
    }

    static String cell(double value) {
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }

    static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    /** A row is one line, so that a file which was cut anywhere can be mended. */
    static String flat(String text) {
        return text.replaceAll("\\R+", " ").strip();
    }
}
