package org.petersen.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.exchange.MatrixFile;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.internal.Items;
import org.petersen.plant.Plant;
import org.petersen.sbml.SbmlSystem;

/**
 * Opens models, interfaces and plants. Each method takes a library name, such as {@code asm1}, or the path of a file:
 * SBML, a COMBINE archive, a spreadsheet, a folder of tables or a plant file. What is missing, cannot be read or is
 * not of the kind asked for is refused with an {@link InputException}.
 */
public final class Library {
    private Library() {}

    /** The names of all that ships with Petersen. */
    public static List<String> names() {
        return Catalogue.names();
    }

    /** Opens an item of any kind. A library name wins over a file of the same name; write {@code ./asm1} for that. */
    public static Item open(String nameOrPath) {
        return Loader.INSTANCE.open(nameOrPath);
    }

    /** With the choice of a matrix, for a spreadsheet or a folder of tables. */
    public static Item open(String nameOrPath, MatrixFile.Selection selection) {
        return Loader.INSTANCE.open(nameOrPath, selection);
    }

    /** Opens a file, and never a library item of the same name. */
    public static Item open(Path file) {
        return Loader.INSTANCE.open(file);
    }

    /** Opens a model. */
    public static Model model(String nameOrPath) {
        return as(Model.class, "a model", nameOrPath, open(nameOrPath));
    }

    /** Opens an interface. Java does not allow a method of that name. */
    public static Interface conversion(String nameOrPath) {
        return as(Interface.class, "an interface", nameOrPath, open(nameOrPath));
    }

    /** Opens a plant. */
    public static Plant plant(String nameOrPath) {
        return as(Plant.class, "a plant", nameOrPath, open(nameOrPath));
    }

    /**
     * The equations of an SBML file or a library model, with its events and rules, as any simulator would run them.
     * Empty for a plant, a table or an archive.
     */
    public static Optional<SbmlSystem> sbmlSystem(String nameOrPath) {
        return Loader.INSTANCE.sbmlSystem(nameOrPath);
    }

    /** The model that an interface reads: a library model, or a file beside the interface's. */
    public static Model origin(Interface conversion) {
        return side(conversion, conversion.origin());
    }

    /** The model that an interface writes. */
    public static Model destination(Interface conversion) {
        return side(conversion, conversion.destination());
    }

    private static Model side(Interface conversion, String name) {
        try {
            return as(
                    Model.class,
                    "a model",
                    name,
                    Loader.INSTANCE.item(name, conversion.about().source()));
        } catch (InputException e) {
            throw e.at(conversion.about().source());
        }
    }

    private static <T> T as(Class<T> type, String kind, String name, Item item) {
        if (!type.isInstance(item)) {

            throw new InputException("'" + name + "' is " + Items.kind(item) + ", but " + kind + " is needed here.");
        }
        return type.cast(item);
    }
}
