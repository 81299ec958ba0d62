package org.petersen.sbml.internal.read;

import java.nio.file.Path;
import java.util.List;
import org.petersen.InputException;
import org.petersen.internal.UserFiles;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlParser;

/** Reads SBML of any level into a document. */
public final class DocumentReader {
    private DocumentReader() {}

    public static SbmlDocument read(Path file) {
        return read(UserFiles.read(file), file.toString());
    }

    /**
     * Reads the bytes of a file.
     *
     * @param source what messages call the file
     * @throws InputException with the source and the line
     */
    public static SbmlDocument read(byte[] content, String source) {
        try {
            return document(XmlParser.parse(content), source);
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    /**
     * Reads an element of a package that has the content of a model, as the {@code modelDefinition} of {@code comp} has.
     *
     * @throws InputException with the line, but not the source
     */
    public static SbmlModel model(Xml definition, Level level) {
        List<Xml.Attribute> attributes = definition.attributes().stream()
                .map(a -> a.namespace().equals(definition.namespace())
                        ? new Xml.Attribute("", "", a.name(), a.value())
                        : a)
                .toList();
        Xml model = new Xml(
                level.namespace(),
                "",
                "model",
                definition.declarations(),
                attributes,
                definition.content(),
                definition.line());
        CoreGrammar.of(level).check(model);
        return model(model, level, new MetaReader(model, level));
    }

    private static SbmlDocument document(XmlParser.Parsed parsed, String source) {
        Level level = level(parsed.root());
        if (!Dialect2005.marks(parsed.root(), level)) {
            return document(parsed.root(), parsed, level, source);
        }
        Dialect2005 dialect = new Dialect2005();
        SbmlDocument read = document(dialect.repair(parsed.root()), parsed, level, source);
        return read.withModel(dialect.restate(read.model())).withWarnings(dialect.warnings());
    }

    private static SbmlDocument document(Xml root, XmlParser.Parsed parsed, Level level, String source) {
        if (!root.namespace().equals(level.namespace())) {
            throw root.error("SBML " + level + " needs xmlns=\"" + level.namespace() + "\" on <sbml>.");
        }
        CoreGrammar.of(level).check(root);
        MetaReader metas = new MetaReader(root, level);
        Xml model = root.child("model").orElseThrow(() -> root.error("the file holds no <model>."));
        return new SbmlDocument(
                source,
                level,
                metas.of(root).withComments(parsed.comments()),
                model(model, level, metas),
                parsed.warnings());
    }

    private static SbmlModel model(Xml element, Level level, MetaReader metas) {
        CoreGrammar.requireDistinctIds(element, level);
        SbmlModel model = new ModelReader(element, level, metas).read();
        ReferenceCheck.check(model);
        return model;
    }

    private static Level level(Xml root) {
        if (!root.name().equals("sbml")) {
            throw root.error("this is not SBML: it starts with <" + root.name() + ">, not <sbml>.");
        }
        boolean digits = root.get("level").matches("\\d") && root.get("version").matches("\\d");
        Level level = digits
                ? new Level(Integer.parseInt(root.get("level")), Integer.parseInt(root.get("version")))
                : new Level(0, 0);
        if (!level.exists()) {
            throw root.error("level=\"" + root.get("level") + "\" version=\"" + root.get("version")
                    + "\" is not known. Petersen reads SBML from Level 1 to Level 3 Version 2.");
        }
        return level;
    }
}
