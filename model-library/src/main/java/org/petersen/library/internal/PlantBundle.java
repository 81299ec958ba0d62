package org.petersen.library.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.exchange.internal.plant.PlantReader;
import org.petersen.exchange.internal.plant.PlantWriter;
import org.petersen.model.Item;
import org.petersen.plant.Plant;
import org.petersen.sbml.CombineArchive;
import org.petersen.sbml.Sbml;

/** A plant as files that need nothing outside them: a plant file, and beside it each model and interface. */
public final class PlantBundle implements PlantReader.Resolver {
    private static final String FOLDER = "plant/";
    private static final String PLANT = "plant.json";

    private final CombineArchive archive;
    private final String source;

    private PlantBundle(CombineArchive archive, String source) {
        this.archive = archive;
        this.source = source;
    }

    /** The texts of the files, by their locations in an archive. */
    public static Map<String, String> files(Plant plant) {
        Map<String, String> files = new LinkedHashMap<>();
        String json = PlantWriter.write(plant, item -> {
            String xml = Sbml.toXml(item);
            String stem = item.about().id().replaceAll("[^\\w-]", "_");
            String name = stem + ".xml";
            for (int n = 2; !files.computeIfAbsent(FOLDER + name, key -> xml).equals(xml); n++) {
                name = stem + "-" + n + ".xml";
            }
            return name;
        });
        files.put(FOLDER + PLANT, json);
        return files;
    }

    /** The plant that an archive was written from, or else its model. */
    public static Item open(Path file) {
        CombineArchive archive = CombineArchive.read(file);
        PlantBundle bundle = new PlantBundle(archive, file + ": ");
        return archive.entry(FOLDER + PLANT).isEmpty()
                ? archive.model()
                : PlantReader.read(bundle.plant(PLANT, ""), bundle);
    }

    @Override
    public Item item(String name, String namedIn) {
        PlantReader.Document document = plant(name, namedIn);
        return Sbml.read(document.content(), document.source());
    }

    @Override
    public PlantReader.Document plant(String name, String namedIn) {
        return new PlantReader.Document(
                source + FOLDER + name,
                archive.entry(FOLDER + name)
                        .orElseThrow(() -> new InputException("'" + FOLDER + name + "' is not in the archive.")));
    }
}
