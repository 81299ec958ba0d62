package org.petersen.sbml.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.log4j.Logger;
import org.petersen.InputException;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;
import org.petersen.sbml.internal.xml.XmlWriter;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.xml.stax.SBMLReader;

/**
 * The one door to JSBML, which reads the structure and the attributes of a model and knows the defaults of each level.
 * It is not shown formulas, notes, annotations and packages, which it would round, reorder or drop.
 */
final class Jsbml {
    private static final Set<String> WITHHELD = Set.of(
            "formula",
            "metaid",
            "sboTerm",
            "units",
            "substanceUnits",
            "timeUnits",
            "volumeUnits",
            "areaUnits",
            "lengthUnits",
            "extentUnits",
            "spatialSizeUnits",
            "outside",
            "offset",
            "charge",
            "compartmentType",
            "speciesType");

    static {
        // Only JSBML's own loggers: the rest of a program's logging stays as its owner set it.
        Logger.getLogger("org.sbml.jsbml").setLevel(org.apache.log4j.Level.OFF);
    }

    private Jsbml() {}

    /** Synchronized, since JSBML fills its static tables on first use without a lock. */
    static synchronized Model read(Xml model, Level level) {
        Xml root = Xml.of(level.namespace(), "sbml")
                .with("level", "" + level.level())
                .with("version", "" + level.version())
                .add(skeleton(model, level));
        try {
            return new SBMLReader()
                    .readSBMLFromString(XmlWriter.write(root, List.of()))
                    .getModel();
        } catch (XMLStreamException | RuntimeException e) {
            throw new InputException("this is not valid SBML " + level + ": " + e.getMessage(), e);
        }
    }

    private static Xml skeleton(Xml element, Level level) {
        List<Xml.Attribute> attributes = new ArrayList<>();
        for (Xml.Attribute attribute : element.attributes()) {
            String name = attribute.name();
            boolean label = (name.equals("name") && level.level() > 1)
                    || (element.name().equals("model") && (name.equals("id") || name.equals("name")));
            if (attribute.namespace().isEmpty() && !WITHHELD.contains(name) && !label) {
                attributes.add(new Xml.Attribute(
                        "", "", name, attribute.value().strip().replace("+INF", "INF")));
            }
        }
        List<XmlNode> parts = CoreGrammar.parts(element).stream()
                .filter(part -> !part.name().endsWith("Types")
                        && !(level.level() == 1 && part.name().equals("listOfRules")))
                .<XmlNode>map(part -> skeleton(part, level))
                .toList();
        return new Xml(level.namespace(), "", element.name(), Map.of(), attributes, parts, 0).verbatim();
    }
}
