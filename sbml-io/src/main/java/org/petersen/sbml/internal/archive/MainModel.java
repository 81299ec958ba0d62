package org.petersen.sbml.internal.archive;

import java.util.ArrayList;
import java.util.List;
import org.petersen.InputException;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.xml.Xml;

/** The model that an archive is about: its master file, else that of its first simulation, else its first. */
public final class MainModel {
    private MainModel() {}

    public static SbmlDocument of(Archive archive) {
        try {
            return choose(archive);
        } catch (InputException e) {
            throw e.at(archive.source);
        }
    }

    private static SbmlDocument choose(Archive archive) {
        List<String> models = archive.models();
        List<String> warnings = new ArrayList<>(archive.warnings());
        List<String> faults = new ArrayList<>();
        List<String> ranked =
                new ArrayList<>(models.stream().filter(archive::isMaster).toList());
        for (String entry : archive.experiments()) {
            try {
                SedDocument sed = new SedDocument(archive, entry);
                for (Xml model : sed.all("listOfModels")) {
                    ranked.add(sed.source(model.get("id")));
                    if (!SedDocument.members(model, "listOfChanges").isEmpty()) {
                        warnings.add("The changes that " + entry + " makes for '" + model.get("id")
                                + "' are not part of the model.");
                    }
                }
            } catch (InputException e) {
                faults.add(e.getMessage());
            }
        }
        ranked.addAll(models);
        if (ranked.isEmpty()) {
            throw new InputException(("it holds no SBML model. " + String.join(" ", faults)).strip());
        }
        String chosen = ranked.get(0);
        warnings.addAll(faults);
        List<String> others =
                models.stream().filter(name -> !name.equals(chosen)).toList();
        if (!others.isEmpty()) {
            warnings.add("Of its SBML files, " + chosen + " was opened. Unpack it to open " + String.join(", ", others)
                    + ".");
        }
        SbmlDocument document = ArchivedModel.of(archive, chosen).document();
        warnings.addAll(document.warnings());
        return new SbmlDocument(
                archive.source + ": " + chosen, document.level(), document.meta(), document.model(), warnings);
    }
}
