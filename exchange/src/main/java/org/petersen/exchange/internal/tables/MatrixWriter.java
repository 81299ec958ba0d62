package org.petersen.exchange.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.exchange.internal.sheet.Quiet;
import org.petersen.internal.UserFiles;
import org.petersen.model.Component;
import org.petersen.model.Model;

/** Writes a model in the format that a file's extension names. */
public final class MatrixWriter {
    private MatrixWriter() {}

    /** Returns what the file does not hold. */
    public static List<String> write(Model model, Path file) {
        String extension =
                String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        switch (extension) {
            case "xlsx" -> {
                Quiet.poi();
                UserFiles.write(file, out -> WorkbookWriter.write(new ModelRows(model), out));
            }
            case "csv" -> UserFiles.write(file, TextWriter.csv(new ModelRows(model)));
            case "json" -> UserFiles.write(file, out -> TextWriter.json(new ModelRows(model), out));
            case "tsv" -> UserFiles.write(file, TextWriter.tsv(model));
            default ->
                throw new InputException(
                        file + ": a matrix is written as .xlsx, .csv, .tsv or .json. End the name in one of these.");
        }
        List<String> warnings = new ArrayList<>();
        model.omissions().forEach(omission -> warnings.add(file + ": a matrix has no place for " + omission + "."));
        List<String> lost = extension.equals("tsv") ? beyondTheMatrix(model) : List.of();
        if (!lost.isEmpty()) {
            warnings.add(file + ": a process table holds only coefficients and rates. Left out: "
                    + String.join(", ", lost) + ". The formats .xlsx, .csv and .json hold everything.");
        }
        List<String> unscaled = extension.equals("tsv") ? new ProcessTable(model).withoutReference() : List.of();
        if (!unscaled.isEmpty()) {
            warnings.add(file + ": QSDsan needs a coefficient of 1 or -1 in each row. These have none, and are scaled"
                    + " together with their rates, if they have rates: " + String.join(", ", unscaled) + ".");
        }
        return warnings;
    }

    private static List<String> beyondTheMatrix(Model model) {
        Map<String, Boolean> has = new LinkedHashMap<>();
        has.put(
                "the values of parameters",
                model.parameters().stream()
                        .anyMatch(parameter -> parameter.value().isPresent()));
        has.put("the composition", !model.properties().isEmpty());
        has.put(
                "units and descriptions",
                model.components().stream()
                        .anyMatch(component ->
                                !(component.unit() + component.label().name()).isEmpty()));
        has.put(
                "initial values",
                model.components().stream()
                        .anyMatch(component -> component.initial().isPresent()));
        has.put("which components are not tracked", !model.components().stream().allMatch(Component::tracked));
        has.put(
                "declared exchanges",
                model.processes().stream()
                        .anyMatch(process -> process.exchange().isPresent()));
        has.put(
                "derived quantities and conversion factors, which are written into the formulas",
                !model.derived().isEmpty()
                        || model.components().stream()
                                .anyMatch(component ->
                                        component.conversionFactor().isPresent()));
        has.put(
                "compartments, whose ratio is written into the coefficients",
                model.compartments().size() > 1);
        return has.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
