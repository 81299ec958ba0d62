package org.petersen.sbml.internal.comp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Names;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;

/** Finds the elements of {@code comp}, and refuses what its specification does not allow. */
final class Comp {
    private static final Grammar GRAMMAR = new Grammar(
            """
            * = metaid sboTerm id:id name > notes annotation listOfReplacedElements replacedBy;
            listOfModelDefinitions = > modelDefinition*;
            listOfExternalModelDefinitions = > externalModelDefinition*;
            externalModelDefinition = id:id! source:text! modelRef:id md5 >;
            listOfSubmodels = > submodel*;
            submodel = id:id! modelRef:id! timeConversionFactor:id extentConversionFactor:id > listOfDeletions;
            listOfDeletions = > deletion*;
            listOfPorts = > port*;
            listOfReplacedElements = > replacedElement*;
            port = id:id! REFERENCE;
            deletion sBaseRef sbaseRef = REFERENCE;
            replacedBy = submodelRef:id! REFERENCE;
            replacedElement = submodelRef:id! deletion:id conversionFactor:id REFERENCE;
            """.replace("REFERENCE", "portRef:id idRef:id unitRef:id metaIdRef > sBaseRef sbaseRef"),
            0,
            uri -> !uri.isEmpty());

    private static final List<String> ATTACHED = List.of(
            "listOfModelDefinitions",
            "listOfExternalModelDefinitions",
            "listOfSubmodels",
            "listOfPorts",
            "listOfReplacedElements",
            "replacedBy");

    private Comp() {}

    static boolean owns(String namespace) {
        return SbmlDocument.packageOf(namespace).filter("comp"::equals).isPresent();
    }

    /** The elements of the package on one of the core, with their attributes in no namespace. */
    static List<Xml> on(Meta meta) {
        List<Xml> found = meta.foreign().elements().stream()
                .filter(element -> owns(element.namespace()))
                .map(Comp::plain)
                .toList();
        for (Xml element : found) {
            if (!ATTACHED.contains(element.name())) {
                throw element.error("<" + element.name() + "> of the package comp does not belong here."
                        + Names.hint(element.name(), ATTACHED));
            }
            GRAMMAR.check(element);
        }
        return found;
    }

    static List<Xml> children(Xml element) {
        return element.children().stream()
                .filter(child -> owns(child.namespace()))
                .toList();
    }

    private static Xml plain(Xml element) {
        if (!owns(element.namespace()) || element.name().equals("modelDefinition")) {
            return element;
        }
        return element.withAttributes(element.attributes().stream()
                        .map(a -> owns(a.namespace()) ? new Xml.Attribute("", "", a.name(), a.value()) : a)
                        .toList())
                .withContent(element.children().stream().map(Comp::plain).toList());
    }

    /** A copy with nothing of the package. */
    static Meta without(Meta meta) {
        Meta.Foreign foreign = meta.foreign();
        Map<String, String> namespaces = new LinkedHashMap<>(foreign.namespaces());
        namespaces.values().removeIf(Comp::owns);
        return meta.withForeign(new Meta.Foreign(
                namespaces,
                foreign.attributes().stream().filter(a -> !owns(a.namespace())).toList(),
                foreign.elements().stream().filter(e -> !owns(e.namespace())).toList(),
                foreign.semantics()));
    }
}
