package org.petersen.exchange.internal.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PatternFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.petersen.exchange.internal.matrix.Field;
import org.petersen.exchange.internal.sheet.Range;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;

/** The sheets that only follow the others: the balances, and the matrix with its formulas in view. */
final class Views {
    /** Of the sum of the terms' sizes: what is left below it is the rounding of floating point. */
    private static final double NOISE = 1e-12;

    private static final String OPEN = "open";

    private final Model model;
    private final Live live;
    private final int last;

    Views(Model model, Live live) {
        this.model = model;
        this.live = live;
        last = Page.LABELS + model.components().size() - 1;
    }

    private static String at(String sheet, int row, int column) {
        return sheet + "!" + Range.letters(column) + (row + 1);
    }

    private String components(String sheet, int row) {
        return at(sheet, row, Page.LABELS) + ":" + Range.letters(last) + (row + 1);
    }

    private void labels(Canvas canvas) {
        canvas.formula(0, 0, Styles.Look.HEADER, at(Page.MATRIX, 0, 0), new Value(Field.ID.heading()));
        canvas.formula(0, 1, Styles.Look.HEADER, at(Page.MATRIX, 0, 1), new Value(Field.DESCRIPTION.heading()));
        for (int row = 1; row <= model.processes().size(); row++) {
            Process process = model.processes().get(row - 1);
            canvas.formula(row, 0, Styles.Look.KEY, at(Page.MATRIX, row, 0), new Value(process.id()));
            canvas.formula(row, 1, Styles.Look.FORMULA, at(Page.MATRIX, row, 1) + "&\"\"", new Value(process.name()));
        }
    }

    void formulas(Canvas canvas, Page matrix) {
        labels(canvas);
        for (int row = 0; row < matrix.rows().size(); row++) {
            for (int column = Page.LABELS; column <= last; column++) {
                String cell = at(Page.MATRIX, row, column);
                Value value = matrix.rows().get(row).get(column);
                canvas.formula(
                        row,
                        column,
                        row == 0 ? Styles.Look.CENTRED_HEADER : Styles.Look.COEFFICIENT,
                        row == 0 ? cell : "IFERROR(MID(_xlfn.FORMULATEXT(" + cell + "),2,999)," + cell + "&\"\")",
                        new Value(value.formula().flatMap(live::formula).orElse(value.text())));
            }
        }
        canvas.finish(Page.LABELS, 44);
    }

    void balances(Canvas canvas, Page matrix) {
        labels(canvas);
        List<Integer> conserved = IntStream.range(0, model.properties().size())
                .filter(k -> model.properties().get(k).conserved())
                .boxed()
                .toList();
        int exchange = Page.LABELS + conserved.size();
        canvas.formula(
                0,
                exchange,
                Styles.Look.HEADER,
                at(Page.MATRIX, 0, matrix.column(Field.EXCHANGE)),
                new Value(Field.EXCHANGE.heading()));
        for (int j = 0; j < conserved.size(); j++) {
            int k = conserved.get(j);
            canvas.formula(
                    0,
                    Page.LABELS + j,
                    Styles.Look.CENTRED_HEADER,
                    at(Page.COMPOSITION, k + 1, 0),
                    new Value(model.properties().get(k).id()));
        }
        for (int row = 1; row <= model.processes().size(); row++) {
            for (int j = 0; j < conserved.size(); j++) {
                balance(canvas, row, Page.LABELS + j, conserved.get(j));
            }
            int column = matrix.column(Field.EXCHANGE);
            canvas.formula(
                    row,
                    exchange,
                    Styles.Look.FORMULA,
                    at(Page.MATRIX, row, column) + "&\"\"",
                    matrix.rows().get(row).get(column));
        }
        if (!conserved.isEmpty() && !model.processes().isEmpty()) {
            CellRangeAddress area = new CellRangeAddress(1, model.processes().size(), Page.LABELS, exchange - 1);
            String first = Range.letters(Page.LABELS) + "2";
            String declared = "$" + Range.letters(exchange) + "2<>\"\"";
            mark(canvas, area, "AND(ISNUMBER(" + first + ")," + first + "<>0,NOT(" + declared + "))", 0xffc7ce);
            mark(canvas, area, "OR(" + first + "=\"" + OPEN + "\",AND(" + first + "<>0," + declared + "))", 0xffeb9c);
        }
        canvas.finish(Page.LABELS, 60);
    }

    private static void mark(Canvas canvas, CellRangeAddress area, String condition, int rgb) {
        XSSFConditionalFormattingRule rule =
                canvas.sheet.getSheetConditionalFormatting().createConditionalFormattingRule(condition);
        PatternFormatting fill = rule.createPatternFormatting();
        fill.setFillBackgroundColor(Styles.colour(rgb));
        fill.setFillPattern(PatternFormatting.SOLID_FOREGROUND);
        canvas.sheet.getSheetConditionalFormatting().addConditionalFormatting(new CellRangeAddress[] {area}, rule);
    }

    /** Text in either range, which a sum would take for 0, leaves the balance open. */
    private void balance(Canvas canvas, int row, int column, int property) {
        Process process = model.processes().get(row - 1);
        String id = model.properties().get(property).id();
        if (!model.conservedFor().getOrDefault(process.id(), List.of(id)).contains(id)) {
            canvas.cell(row, column, Styles.Look.RESIDUAL);
            return;
        }
        String coefficients = components(Page.MATRIX, row);
        String contents = components(Page.COMPOSITION, property + 1);
        StringBuilder sum = new StringBuilder("SUMPRODUCT(" + coefficients + "," + contents + ")");
        List<Expr> terms = new ArrayList<>();
        for (int j = 0; j < model.components().size(); j++) {
            Component component = model.components().get(j);
            terms.add(component.yieldIn(process).times(component.content(id)));
            String term = "N(" + at(Page.MATRIX, row, Page.LABELS + j) + ")*N("
                    + at(Page.COMPOSITION, property + 1, Page.LABELS + j) + ")";
            component
                    .conversionFactor()
                    .ifPresent(factor -> sum.append("+(" + live.name(factor).orElse("NA()") + "-1)*" + term));
        }
        String text = "SUMPRODUCT(ISTEXT(" + coefficients + ")*(" + contents + "<>0)+ISTEXT(" + contents + ")*("
                + coefficients + "<>0))>0";
        String size = "SQRT(SUMSQ(" + coefficients + ")*SUMSQ(" + contents + "))";
        String formula = "IFERROR(IF(" + text + ",\"" + OPEN + "\",IF(ABS(" + sum + ")<="
                + Numbers.exact(NOISE).toUpperCase(Locale.ROOT) + "*" + size + ",0," + sum + ")),\"" + OPEN + "\")";
        // A blank parameter counts as 0 in a spreadsheet, which would give a balance that means nothing.
        String lacking = model.parameters().stream()
                .filter(parameter -> parameter.value().isEmpty() && needs(terms, parameter.id()))
                .map(parameter -> "ISBLANK(" + live.name(parameter.id()).orElseThrow() + ")")
                .collect(Collectors.joining("+"));
        canvas.formula(
                row,
                column,
                Styles.Look.RESIDUAL,
                lacking.isEmpty() ? formula : "IF(" + lacking + ",\"" + OPEN + "\"," + formula + ")",
                residual(terms));
    }

    private boolean needs(List<Expr> terms, String id) {
        Map<String, Expr> formulas = model.formulas();
        Set<String> seen = new HashSet<>();
        Deque<Expr> open = new ArrayDeque<>(terms);
        while (!open.isEmpty()) {
            open.pop().symbols().stream()
                    .filter(seen::add)
                    .filter(formulas::containsKey)
                    .forEach(name -> open.push(Ordered.get(formulas, name)));
        }
        return seen.contains(id);
    }

    private Value residual(List<Expr> terms) {
        double[] values = terms.stream()
                .mapToDouble(term -> live.value(term).orElse(Double.NaN))
                .toArray();
        double sum = Arrays.stream(values).sum();
        return Double.isNaN(sum)
                ? new Value(OPEN)
                : new Value(Expr.number(
                        Math.abs(sum)
                                        <= NOISE
                                                * Arrays.stream(values)
                                                        .map(Math::abs)
                                                        .sum()
                                ? 0
                                : sum));
    }
}
