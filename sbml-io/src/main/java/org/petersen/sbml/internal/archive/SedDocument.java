package org.petersen.sbml.internal.archive;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.sbml.internal.xml.Xml;

/** One SED-ML file of an archive, of Level 1 and any version. */
final class SedDocument {
    final Archive archive;
    final String entry;
    private final Xml root;

    SedDocument(Archive archive, String entry) {
        this.archive = archive;
        this.entry = entry;
        root = archive.xml(entry);
        if (!root.name().equals("sedML") || !List.of("", "1").contains(root.get("level"))) {
            throw new InputException(entry + ": this is not SED-ML of Level 1.");
        }
    }

    /** The members of a list such as {@code listOfTasks}. */
    List<Xml> all(String list) {
        return members(root, list);
    }

    static List<Xml> members(Xml owner, String list) {
        return owner.children(list).stream()
                .flatMap(element -> element.children().stream())
                .filter(element -> !List.of("notes", "annotation").contains(element.name()))
                .toList();
    }

    Xml get(String list, String id) {
        List<Xml> found = all(list).stream()
                .filter(element -> element.get("id").equals(id))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    "<" + list + "> has " + found.size() + " elements with the id '" + id + "', not one.");
        }
        return found.get(0);
    }

    /** A model may be the changed copy of another. */
    ArchivedModel model(String id, Collection<String> warnings) {
        Deque<Xml> lineage = lineage(id);
        ArchivedModel model = ArchivedModel.of(archive, source(id));
        for (Xml step : lineage) {
            for (Xml change : members(step, "listOfChanges")) {
                model = model.with(change, warnings);
            }
        }
        return model;
    }

    /** The entry that a model goes back to. */
    String source(String id) {
        Xml first = lineage(id).element();
        String language = first.get("language");
        if (!language.isEmpty() && !language.toLowerCase(Locale.ROOT).contains("sbml")) {
            throw new InputException(
                    "the model '" + id + "' is in the language " + language + ". Petersen runs only SBML.");
        }
        return archive.locate(entry, first.get("source"));
    }

    private Deque<Xml> lineage(String id) {
        Deque<Xml> lineage = new ArrayDeque<>(List.of(get("listOfModels", id)));
        while (true) {
            Xml derived = lineage.element();
            String parent = derived.get("source").replaceFirst("^#", "");
            if (parent.equals(derived.get("id"))
                    || all("listOfModels").stream()
                            .noneMatch(model -> model.get("id").equals(parent))) {
                return lineage;
            }
            if (lineage.size() > all("listOfModels").size()) {
                throw new InputException("the model '" + id + "' is derived from itself.");
            }
            lineage.push(get("listOfModels", parent));
        }
    }

    static double number(Xml element, String attribute) {
        return Numbers.parse(element.get(attribute))
                .orElseThrow(() -> element.error(attribute + "=\"" + element.get(attribute) + "\" is not a number."));
    }
}
