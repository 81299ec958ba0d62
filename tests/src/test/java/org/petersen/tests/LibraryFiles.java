package org.petersen.tests;

import org.petersen.check.CheckReport;
import org.petersen.check.Checks;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;

/** The library's models and interfaces, read from their source files. */
final class LibraryFiles {
    private LibraryFiles() {}

    static Item read(String name) {
        return Sbml.read(
                Outside.ROOT.resolve("model-library/src/main/resources/org/petersen/library/" + name + ".xml"));
    }

    static CheckReport check(Item item) {
        return item instanceof Interface link
                ? Checks.run(link, (Model) read(link.origin()), (Model) read(link.destination()))
                : Checks.run((Model) item);
    }
}
