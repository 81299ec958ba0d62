package org.petersen.sbml.internal.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.read.DocumentReader;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;
import org.petersen.sbml.internal.xml.XmlWriter;

/** Writes a document as SBML Level 3 or Level 2 Version 4. The same document always gives the same text. */
public final class DocumentWriter {
    private DocumentWriter() {}

    /** The text of a file, and in sentences what its level made the writer restate or leave out. */
    public record Written(String xml, List<String> warnings) {}

    /** Refuses, with an {@link InputException} that names it, what the level cannot express. */
    public static Written write(SbmlDocument document, Level level) {
        Set<String> warnings = new LinkedHashSet<>();
        try {
            Xml root = root(document, level, new ElementWriter(level, warnings), warnings);
            return new Written(XmlWriter.write(root, document.meta().comments()), List.copyOf(warnings));
        } catch (InputException e) {
            throw e.at(document.source());
        }
    }

    private static Xml root(SbmlDocument document, Level level, ElementWriter xml, Set<String> warnings) {
        for (String required : document.requiredPackages()) {
            if (level.level() == 2
                    && (!required.equals("comp") || document.model().hasSubmodels())) {
                throw Level2.refusal(document, "the package '" + required + "'");
            }
        }
        SbmlModel model = level.level() == 2 ? Level2.lower(document.model(), warnings) : document.model();
        model = level.equals(Level.L3V2) ? ShadowingParameters.removed(model, warnings) : model;
        Meta.Foreign foreign = document.meta().foreign();
        List<Xml> packages = foreign.elements().stream()
                .map(list -> list.name().equals("listOfModelDefinitions") && !level.equals(document.level())
                        ? definitions(list, document.level(), level, xml)
                        : list)
                .toList();
        Meta meta = document.meta()
                .withComments(List.of())
                .withForeign(new Meta.Foreign(foreign.namespaces(), foreign.attributes(), packages, List.of()));
        Xml start = xml.start("sbml", meta).with("level", "" + level.level()).with("version", "" + level.version());
        Xml root = (Xml) xml.finish(start.add(new ModelWriter(model, level, xml).write()), meta)
                .get(0);
        if (level.level() == 2) {
            return root;
        }
        Map<String, String> declarations = new LinkedHashMap<>(root.declarations());
        // With this prefix on the root of a comp file, libSBML 5.19 crashes. There each number declares it.
        if (document.requiredPackages().isEmpty()) {
            declarations.put("sbml", level.namespace());
        }
        root = root.withDeclarations(declarations);
        // Package content may hold elements of the core.
        return document.level().level() == 3 && !document.level().equals(level)
                ? root.moved(document.level().namespace(), level.namespace())
                : root;
    }

    /** The model definitions of {@code comp} change their version with the file. */
    private static Xml definitions(Xml list, Level from, Level to, ElementWriter xml) {
        List<XmlNode> content = new ArrayList<>();
        for (Xml old : list.children()) {
            List<XmlNode> nodes = old.name().equals("modelDefinition")
                    ? new ModelWriter(DocumentReader.model(old, from), to, xml).write()
                    : List.of(old);
            nodes.forEach(node -> content.add(
                    node instanceof Xml model
                            ? new Xml(
                                    old.namespace(),
                                    old.prefix(),
                                    old.name(),
                                    model.declarations(),
                                    model.attributes(),
                                    model.content(),
                                    0)
                            : node));
        }
        return list.withContent(content);
    }
}
