package org.petersen.exchange.internal.columns;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Ordered;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** The table in a MATLAB file: a matrix, or vectors that are named as columns. Either may be the fields of a struct. */
final class MatTable {
    private static final String RESAVE = " Save it again with save -v7.";

    private static final String DAMAGED = ": the MAT-file is damaged or cut short." + RESAVE;

    private final Choice choice;
    private final Map<String, Matrix> matrices = new LinkedHashMap<>();
    private final Map<String, Matrix> vectors = new LinkedHashMap<>();
    private final List<List<String>> words = new ArrayList<>();

    private MatTable(Choice choice) {
        this.choice = choice;
    }

    /** A file named .mat may also be text, as Octave and {@code save -ascii} write it. */
    static boolean isMatFile(byte[] content, String extension) {
        return isLevel5(content)
                || (extension.equals("mat")
                        && content.length > 3
                        && content[2] == 0
                        && content[3] <= 4
                        && content[1] == 0);
    }

    private static boolean isLevel5(byte[] content) {
        return content.length >= 128
                && (content[124] == 0 || content[125] == 0)
                && new String(content, 126, 2, StandardCharsets.ISO_8859_1).matches("IM|MI");
    }

    static Table read(byte[] content, Choice choice) {
        String file = choice.source();
        if (!isLevel5(content) || content[124] + content[125] != 1) {
            throw new InputException(file + ": this MAT-file is "
                    + (isLevel5(content) ? "of version 7.3, which is HDF5." : "of version 4, or damaged.") + RESAVE);
        }
        if (!isWhole(content)) {
            throw new InputException(file + DAMAGED);
        }
        try (Source source = Sources.wrap(content);
                MatFile mat = new MatReader(source, file).readMat()) {
            MatTable variables = new MatTable(choice);
            mat.getEntries().forEach(entry -> variables.sort(entry.getName(), entry.getValue()));
            return variables.table();
        } catch (IOException | RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException known) {
                    throw known;
                }
            }
            throw new InputException(file + DAMAGED, e);
        }
    }

    /** Whether its variables end where it does. MFL passes over a last one that is cut short, and prints about a huge one. */
    private static boolean isWhole(byte[] content) {
        ByteBuffer bytes =
                ByteBuffer.wrap(content).order(content[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        long next = 128;
        while (next + 8 <= content.length) {
            next += 8 + Integer.toUnsignedLong(bytes.getInt((int) next + 4));
        }
        return next == content.length;
    }

    private void sort(String name, Array array) {
        if (array instanceof Matrix matrix) {
            if (matrix.getNumDimensions() == 2
                    && matrix.getNumElements() > 1
                    && !matrix.isComplex()
                    && !name.isEmpty()) {
                (Math.min(matrix.getNumRows(), matrix.getNumCols()) > 1 ? matrices : vectors).put(name, matrix);
            }
        } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> sort(name + "." + field, struct.get(field)));
        } else if (array instanceof Char lines
                && lines.getNumDimensions() == 2
                && lines.getNumRows() > 1
                && lines.getNumRows() <= Limits.TABLE_COLUMNS
                && lines.getNumCols() > 0) {
            // SciPy saves a list of names as one matrix of characters.
            words.add(IntStream.range(0, lines.getNumRows())
                    .mapToObj(row -> lines.getRow(row).strip())
                    .toList());
        } else if (array instanceof Cell cell) {
            List<Array> items = IntStream.range(0, cell.getNumElements())
                    .<Array>mapToObj(cell::get)
                    .toList();
            if (items.stream().allMatch(Char.class::isInstance)) {
                List<String> texts = items.stream()
                        .map(item -> item.getNumElements() == 0
                                ? ""
                                : ((Char) item).getString().strip())
                        .toList();
                words.add(texts);
            }
        }
    }

    private Table table() {
        if (matrices.isEmpty() && vectors.isEmpty()) {
            throw new InputException(choice.source() + ": it holds no matrix or vectors of numbers."
                    + " Write a table or a timeseries to CSV, or save its numbers as a matrix.");
        }
        if (!matrices.isEmpty()) {
            String name = choice.among(List.copyOf(matrices.keySet()), "variable");
            return table(choice.source() + ", variable " + name, Ordered.get(matrices, name));
        }
        if (vectors.size() == 1) {
            return table(choice.source(), vectors.values().iterator().next());
        }
        int rows =
                vectors.values().stream().mapToInt(Matrix::getNumElements).max().orElseThrow();
        requireRoom(rows, vectors.size());
        List<Column> columns = new ArrayList<>();
        vectors.forEach((name, vector) -> {
            if (vector.getNumElements() != rows) {
                throw new InputException(choice.source() + ": '" + name + "' has " + vector.getNumElements()
                        + " values, but another vector has " + rows + ". Save only the columns of the table.");
            }
            columns.add(column(name.substring(name.lastIndexOf('.') + 1), List.of(), rows, vector::getDouble));
        });
        return new Table(choice.source(), columns, new Table.Lines(rows, "element", row -> row + 1L));
    }

    /** Simulink's To File and From File blocks have the time in the first row. Lists of words give names and units. */
    private Table table(String source, Matrix matrix) {
        requireRoom(matrix.getNumElements(), 1);
        boolean turned = matrix.getNumCols() > matrix.getNumRows()
                && IntStream.range(1, matrix.getNumCols())
                        .allMatch(i -> matrix.getDouble(0, i) > matrix.getDouble(0, i - 1));
        int rows = turned ? matrix.getNumCols() : matrix.getNumRows();
        int width = turned ? matrix.getNumRows() : matrix.getNumCols();
        requireRoom(rows, width);
        Optional<String> time = timeBeside(rows, row -> turned ? matrix.getDouble(0, row) : matrix.getDouble(row, 0));
        List<List<String>> fitting =
                words.stream().filter(texts -> texts.size() == width).distinct().toList();
        if (fitting.isEmpty() && words.stream().anyMatch(texts -> Math.abs(texts.size() - width) == 1)) {
            throw new InputException(source + ": it has " + width
                    + " columns, but the list of words beside it has one more or less. Give one name for each column.");
        }
        List<List<String>> units = fitting.stream()
                .filter(texts ->
                        2 * texts.stream().limit(100).filter(StatedUnit::isUnit).count() > Math.min(width, 100))
                .toList();
        List<String> names = fitting.stream()
                .filter(texts -> !units.contains(texts))
                .findFirst()
                .orElse(List.of());
        List<Column> columns = new ArrayList<>();
        time.ifPresent(name -> columns.add(
                column(names.isEmpty() ? "" : "time", List.of(), rows, Ordered.get(vectors, name)::getDouble)));
        IntStream.range(0, width)
                .forEach(i -> columns.add(column(
                        names.isEmpty() ? "" : names.get(i),
                        units.stream().map(texts -> texts.get(i)).toList(),
                        rows,
                        row -> turned ? matrix.getDouble(i, row) : matrix.getDouble(row, i))));
        return new Table(source, columns, new Table.Lines(rows, turned ? "column" : "row", row -> row + 1L));
    }

    /** A solver gives its times as a vector apart from the matrix, which then does not begin with them. */
    private Optional<String> timeBeside(int rows, IntToDoubleFunction firstColumn) {
        boolean timed = IntStream.range(1, rows)
                        .allMatch(row -> firstColumn.applyAsDouble(row) > firstColumn.applyAsDouble(row - 1))
                || words.stream().flatMap(List::stream).anyMatch(word -> word.matches("(?i:time)\\b.*|t"));
        return vectors.keySet().stream()
                .filter(name -> !timed
                        && name.matches("(.*\\.)?(t|tout|(?i:time))")
                        && Ordered.get(vectors, name).getNumElements() == rows)
                .findFirst();
    }

    private void requireRoom(long rows, int columns) {
        Limits.requireCount(columns, Limits.TABLE_COLUMNS, choice.source(), "columns");
        Limits.requireCount(rows * columns, Limits.TABLE_CELLS, choice.source(), "cells");
    }

    private static Column column(String header, List<String> units, int rows, IntToDoubleFunction values) {
        Column column = Column.headed(header, units);
        for (int row = 0; row < rows; row++) {
            double value = values.applyAsDouble(row);
            column.add(Double.isFinite(value) ? value : Double.NaN, Double.isInfinite(value) ? "Inf" : "");
        }
        return column;
    }
}
