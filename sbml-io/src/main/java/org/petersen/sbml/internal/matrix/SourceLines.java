package org.petersen.sbml.internal.matrix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.model.Component;
import org.petersen.model.Part;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlSpecies;

/** The lines of an SBML file at which the parts of its matrix stand. */
final class SourceLines {
    private final String source;
    private final Map<Part, String> places = new LinkedHashMap<>();

    private SourceLines(String source) {
        this.source = source;
    }

    static Map<Part, String> of(String source, SbmlModel model, List<Component> components) {
        SourceLines lines = new SourceLines(source);
        Stream.of(model.compartments(), model.species(), model.parameters())
                .<SbmlElement>flatMap(List::stream)
                .forEach(element -> lines.put(Part.quantity(element.id()), element.meta()));
        Map<String, SbmlSpecies> species = SbmlElement.byId(model.species());
        for (Component component : components) {
            Optional.ofNullable(species.get(component.id()))
                    .ifPresent(element -> component
                            .contents()
                            .keySet()
                            .forEach(property -> lines.put(Part.content(component.id(), property), element.meta())));
        }
        for (SbmlReaction reaction : model.reactions()) {
            lines.put(
                    Part.rate(reaction.id()),
                    reaction.law().map(SbmlElement::meta).orElse(reaction.meta()));
            reaction.participants()
                    .forEach(part -> lines.put(Part.coefficient(reaction.id(), part.species()), part.meta()));
        }
        return lines.places;
    }

    private void put(Part part, Meta meta) {
        if (meta.line() > 0) {
            places.putIfAbsent(part, source + ", line " + meta.line());
        }
    }
}
