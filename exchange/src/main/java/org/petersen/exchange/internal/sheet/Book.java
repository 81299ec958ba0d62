package org.petersen.exchange.internal.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.UserFiles;

/**
 * The sheets of a workbook, or the tables of a folder.
 *
 * @param names what each defined name stands for, by its {@link #key}
 */
public record Book(String source, List<Grid> grids, Map<String, Name> names) {
    /** A defined name as it is spelled, and its formula. */
    public record Name(String spelling, String formula) {}

    /** The sheet is empty for a name that holds in the whole workbook. */
    public static String key(String sheet, String name) {
        return (sheet + "!" + name).toLowerCase(Locale.ROOT);
    }

    public static Book read(Path path) {
        if (!Files.isDirectory(path)) {
            byte[] content = UserFiles.read(path);
            if (FileForm.isWorkbook(content)) {
                Quiet.poi();
                return WorkbookReader.read(content, path.toString());
            }
            return new Book(
                    path.toString(), List.of(TextGrid.read(content, FileForm.stem(path), path.toString())), Map.of());
        }
        List<Path> files = tables(path);
        List<Path> texts = files.stream().filter(FileForm::isNamedAsText).toList();
        if (texts.isEmpty()) {
            throw new InputException(path + ": this folder holds no .csv, .tsv or .txt table. Name a file"
                    + (files.isEmpty() ? "." : ", such as " + files.get(0) + "."));
        }
        List<Grid> grids = new ArrayList<>();
        long cells = 0;
        for (Path file : texts) {
            for (Grid grid : read(file).grids()) {
                cells += grid.cells().size();
                Limits.requireCount(cells, Limits.MATRIX_CELLS, path.toString(), "cells");
                grids.add(grid);
            }
        }
        return new Book(path.toString(), List.copyOf(grids), Map.of());
    }

    /** The tables and workbooks in a folder. */
    private static List<Path> tables(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && FileForm.isNamedAsTable(file))
                    .filter(file -> !String.valueOf(file.getFileName()).matches("[.~].*"))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be read. Check its permissions.", e);
        }
    }

    public Optional<Grid> sheet(String name) {
        return grids.stream().filter(grid -> grid.name().equalsIgnoreCase(name)).findFirst();
    }

    public Optional<Grid> sheetOf(Cell cell) {
        return grids.stream().filter(grid -> grid.place().equals(cell.sheet())).findFirst();
    }

    /** A defined name as a formula in that cell sees it. */
    public Optional<Name> name(String name, Cell from) {
        return sheetOf(from)
                .map(grid -> names.get(key(grid.name(), name)))
                .or(() -> Optional.ofNullable(names.get(key("", name))));
    }

    /** A place without the file's name in front, for sentences that name the file once. */
    public String brief(String place) {
        return place.startsWith(source) ? place.substring(source.length()).replaceFirst("^(, |[/\\\\])", "") : place;
    }
}
