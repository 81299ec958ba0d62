package org.petersen.library;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.petersen.InputException;
import org.petersen.exchange.MatrixFile;
import org.petersen.exchange.internal.matrix.MatrixFormats;
import org.petersen.exchange.internal.plant.PlantReader;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.UserFiles;
import org.petersen.library.internal.PlantBundle;
import org.petersen.model.Item;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlSystem;
import org.petersen.sbml.internal.archive.Archive;

/** Finds a name in the library or on disk, and hands its content to the reader for its format. */
final class Loader implements PlantReader.Resolver {
    static final Loader INSTANCE = new Loader();

    /** Library items are immutable, and their files cannot change. */
    private final Map<String, Item> loaded = new ConcurrentHashMap<>();

    private Loader() {}

    Item open(String name) {
        return open(name, MatrixFile.Selection.ANY);
    }

    Item open(String name, MatrixFile.Selection selection) {
        if (isMatrix(name, "")) {
            return MatrixFile.read(file(name, ""), selection);
        }
        if (!selection.sheet().isEmpty() || !selection.range().isEmpty()) {
            throw new InputException(name + ": this is no spreadsheet, so no sheet or range can be chosen in it.");
        }
        PlantReader.Document document = document(name, "");
        return isPlant(document) ? PlantReader.read(document, this) : sbml(name, document);
    }

    Item open(Path file) {
        return open(Catalogue.has(file.toString()) ? "./" + file : file.toString());
    }

    @Override
    public Item item(String name, String namedIn) {
        if (isMatrix(name, namedIn)) {
            return MatrixFile.read(file(name, namedIn));
        }
        PlantReader.Document document = document(name, namedIn);
        if (isPlant(document)) {
            throw new InputException("'" + name + "' is a plant. To build on it, name it under 'extends'.");
        }
        return sbml(name, document);
    }

    @Override
    public PlantReader.Document plant(String name, String namedIn) {
        PlantReader.Document document = document(name, namedIn);
        if (!isPlant(document) || isMatrix(name, namedIn)) {
            throw new InputException("'" + name + "' is not a plant.");
        }
        return document;
    }

    private Item sbml(String name, PlantReader.Document document) {
        if (isArchive(name, document)) {
            return PlantBundle.open(Path.of(document.source()));
        }
        requireSmall(document);
        return Catalogue.has(name)
                ? loaded.computeIfAbsent(name, key -> Sbml.read(document.content(), name))
                : Sbml.read(Path.of(document.source()));
    }

    Optional<SbmlSystem> sbmlSystem(String name) {
        if (isMatrix(name, "")) {
            return Optional.empty();
        }
        PlantReader.Document document = document(name, "");
        if (isPlant(document) || isArchive(name, document)) {
            return Optional.empty();
        }
        requireSmall(document);
        return Optional.of(
                Catalogue.has(name)
                        ? SbmlSystem.read(document.content(), name)
                        : SbmlSystem.read(Path.of(document.source())));
    }

    /** Ahead of the reader, which would first take a second copy into memory. */
    private static void requireSmall(PlantReader.Document document) {
        Limits.requireSize(document.content().length, Limits.XML_MEGABYTES, document.source() + ": the XML");
    }

    private static boolean isArchive(String name, PlantReader.Document document) {
        return !Catalogue.has(name) && Archive.recognises(Path.of(document.source()));
    }

    private static boolean isMatrix(String name, String namedIn) {
        return !Catalogue.has(name) && MatrixFormats.isMatrix(file(name, namedIn));
    }

    private static PlantReader.Document document(String name, String namedIn) {
        if (Catalogue.has(name)) {
            return new PlantReader.Document(name, Catalogue.content(name));
        }
        Path file = file(name, namedIn);
        return new PlantReader.Document(file.toString(), UserFiles.read(file));
    }

    /** By its first sign, whatever the encoding, and else by its name. */
    private static boolean isPlant(PlantReader.Document document) {
        for (byte sign : document.content()) {
            if (sign > ' ') {
                return sign == '{'
                        || (sign != '<'
                                && document.source().toLowerCase(Locale.ROOT).endsWith(".json"));
            }
        }
        return document.source().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private static Path file(String name, String namedIn) {
        if (name.isEmpty()) {
            // As a path it would be the current folder.
            throw new InputException("the name is empty. Give a name from the library, or the path of a file.");
        }
        try {
            // A plant file written on Windows should open anywhere.
            Path file = namedIn.isEmpty() ? Path.of(name) : Path.of(namedIn).resolveSibling(name.replace('\\', '/'));
            Path withExtension = file.resolveSibling(file.getFileName() + ".xml");
            if (Files.exists(file)) {
                return file;
            }
            if (!namedIn.isEmpty() && Files.exists(withExtension)) {
                return withExtension;
            }
            String hint = Names.hint(name, Catalogue.names());
            throw new InputException(file + ": there is no such file, and nothing of that name in the library." + hint);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is neither in the library nor a possible file name.", e);
        }
    }
}
