package org.petersen.sbml.internal.matrix;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Label;
import org.petersen.model.Phase;
import org.petersen.model.Role;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.Namespaces;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.mathml.MathReader;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/** Finds Petersen's annotations, and refuses what their schema does not allow. */
final class Annotations {

    private static final Grammar GRAMMAR = new Grammar(
            """
            model = version:text > description citation* reservation* property* fractions*;
            description citation reservation = > #text;
            property = id:id! name unit:text conserved:boolean! >;
            fractions = parameters:text! >;
            component = phase:PHASES! partOf:id QUANTITY > content*;
            component/content = property:id! > math;
            parameter = QUANTITY min:number max:number source fixed:boolean composite:boolean
              unknown:boolean >;
            process = exchange:text > conservedFor;
            conservedFor = properties >;
            interface = from:text! to:text! version:text > description citation* reservation* input* output* conserves* warning*;
            input output = parameter:id! component:id! >;
            conserves = property:id! unit:text > content* loss*;
            conserves/content = parameter:id! > math;
            loss = name:text! > math;
            warning = when:id! > #text;
            """.replace("QUANTITY", "unit:text symbol:symbol aliases roles:[" + choices(Role.values()) + "]")
                    .replace("PHASES", choices(Phase.values())),
            0,
            namespace -> false);

    private Annotations() {}

    private static String choices(Object[] values) {
        return Arrays.stream(values).map(Object::toString).collect(Collectors.joining("|"));
    }

    static Xml element(String name) {
        return Xml.of(Namespaces.PETERSEN, "p:" + name);
    }

    /** The element's annotation, which must have one of these names. */
    static Optional<Xml> of(SbmlElement owner, String... names) {
        for (XmlNode node : owner.meta().annotations()) {
            if (node instanceof Xml other
                    && other.namespace().startsWith("urn:petersen")
                    && !List.of(Namespaces.PETERSEN, LevelAnnotation.NAMESPACE).contains(other.namespace())) {
                throw other.error("the namespace '" + other.namespace()
                        + "' is not known. This version of Petersen reads " + Namespaces.PETERSEN + ".");
            }
        }
        List<Xml> found = owner.meta().annotationsIn(Namespaces.PETERSEN);
        for (Xml annotation : found) {
            if (!List.of(names).contains(annotation.name())) {
                throw annotation.error("the annotation <" + annotation.name() + "> does not belong here."
                        + Names.hint(annotation.name(), List.of(names)));
            }
            GRAMMAR.check(annotation);
        }
        if (found.size() > 1) {
            throw found.get(1).error("'" + owner.id() + "' has a second Petersen annotation. Keep one.");
        }
        return found.stream().findFirst();
    }

    /** The annotation, or an empty one. */
    static Xml orEmpty(SbmlElement owner, String name) {
        return of(owner, name).orElseGet(() -> element(name));
    }

    /** The children of a name, by an attribute that no two may share. */
    static <T> Map<String, T> keyed(Xml parent, String name, String key, Function<Xml, T> value) {
        Map<String, T> found = new LinkedHashMap<>();
        for (Xml child : parent.children(name)) {
            if (found.put(child.get(key), value.apply(child)) != null) {
                throw child.error("there is a second <" + name + "> for '" + child.get(key) + "'. Keep one.");
            }
        }
        return found;
    }

    static Expr formula(Xml holder) {
        return holder.children().stream()
                .findFirst()
                .flatMap(MathReader::read)
                .orElseThrow(() -> holder.error("<" + holder.name() + "> holds no formula. Add a <math> element."));
    }

    static OptionalDouble number(Xml annotation, String name) {
        String text = annotation.get(name);
        return text.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(text.replace("INF", "Infinity")));
    }

    static Optional<String> text(Xml annotation, String name) {
        return Optional.of(annotation.get(name).replaceAll("\\s+", " ")).filter(value -> !value.isEmpty());
    }

    /** A label, with the unit that SBML gives if the annotation has none. */
    static Label label(Meta meta, Xml annotation, String unit) {
        List<Role> roles = Grammar.list(annotation.get("roles")).stream()
                .map(role -> Role.valueOf(role.toUpperCase(Locale.ROOT)))
                .toList();
        return new Label(
                meta.id(),
                meta.name(),
                text(annotation, "unit").orElse(unit),
                annotation.get("symbol"),
                Grammar.list(annotation.get("aliases")),
                Ordered.copyOf(roles));
    }

    /** Whether this is the parameter that stands for each coefficient that is yet to be solved. */
    static boolean isUnknown(SbmlParameter parameter) {
        return parameter.value().isEmpty()
                && parameter.meta().annotationsIn(Namespaces.PETERSEN).stream().anyMatch(own -> own.flag("unknown"));
    }
}
