package org.petersen.exchange;

import org.petersen.model.Item;
import org.petersen.plant.Plant;

/** Reads plant files: JSON, by the schema {@code plant-1.schema.json} in this package. */
public final class PlantFile {
    private PlantFile() {}

    /** The content of a file, and the name by which messages call it. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on, never compared.
    public record Document(String source, byte[] content) {}

    /** Finds what a plant file names, be it a library name or a path relative to the file that names it. */
    public interface Resolver {
        /** A model or an interface. */
        Item item(String name, String namedIn);

        /** A plant file that is extended. */
        Document plant(String name, String namedIn);
    }

    /**
     * Reads a plant.
     *
     * @throws org.petersen.InputException with the file, line and key of what is wrong
     */
    public static Plant read(Document document, Resolver resolver) {
        return new PlantReader(resolver).read(document);
    }
}
