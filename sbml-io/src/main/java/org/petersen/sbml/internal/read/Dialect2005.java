package org.petersen.sbml.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.LevelAnnotation;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.document.UnitDefinitions;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.xml.Xml;

/**
 * The SBML of Alex, Ogurek and Jumar (2005): Level 2 Version 1 with a loose namespace, concentration units as free text,
 * and rates per volume. It is restated as what SBML means, so that nothing after the reader needs to know of it.
 */
final class Dialect2005 {
    private static final Level LEVEL = new Level(2, 1);
    private static final String SIMBA = "http://www.simba.ifak.fhg.de/simba";

    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> labels = new LinkedHashMap<>();

    static boolean marks(Xml root, Level level) {
        return level.equals(LEVEL)
                && (isLoose(root)
                        || root.descendants().stream().anyMatch(element -> isSimba(element) || hasLabel(element)));
    }

    private static boolean isLoose(Xml root) {
        return List.of("", LEVEL.namespace() + "/").contains(root.namespace());
    }

    private static boolean isSimba(Xml element) {
        return element.namespace().startsWith(SIMBA)
                || element.declarations().values().stream().anyMatch(uri -> uri.startsWith(SIMBA));
    }

    private static boolean hasLabel(Xml element) {
        return element.name().equals("species")
                && !element.get("substanceUnits").isEmpty()
                && !Ids.isValid(element.get("substanceUnits"));
    }

    List<String> warnings() {
        return warnings;
    }

    /** The XML as Level 2 Version 1 allows it. */
    Xml repair(Xml root) {
        if (root.descendants().stream().anyMatch(element -> element.namespace().startsWith(SIMBA))) {
            warnings.add(
                    "The annotations of SIMBA are kept, but not interpreted. What the components contain must be given separately.");
        }
        return withoutLabels(isLoose(root) ? root.moved(root.namespace(), LEVEL.namespace()) : root);
    }

    private Xml withoutLabels(Xml element) {
        if (element.is(LEVEL.namespace(), "math")) {
            return element.moved(LEVEL.namespace(), MathMl.NAMESPACE);
        }
        if (element.is(LEVEL.namespace(), "annotation")) {
            return element;
        }
        if (hasLabel(element)) {
            labels.put(element.get("id"), element.get("substanceUnits"));
            return element.with("substanceUnits", "");
        }
        return element.withContent(element.content().stream()
                .map(node -> node instanceof Xml child ? withoutLabels(child) : node)
                .toList());
    }

    /** The model with rates per time, in days and m3 unless it defines units of its own. */
    SbmlModel restate(SbmlModel model) {
        Map<String, Expr> volumes = new HashMap<>();
        Map<String, Expr> rates = new HashMap<>();
        for (SbmlReaction reaction : model.reactions()) {
            Expr volume = Expr.symbol(compartment(reaction, model));
            volumes.put(reaction.id(), volume);
            rates.put(reaction.id(), Expr.of(Op.DIV, Expr.symbol(reaction.id()), volume));
        }
        SbmlModel.Builder restated = model.mapMath(math -> math.substitute(rates)).toBuilder();
        restated.reactions.clear();
        for (SbmlReaction reaction : model.reactions()) {
            Map<String, Expr> visible = new HashMap<>(rates);
            reaction.localParameters().forEach(local -> visible.remove(local.id()));
            restated.reactions.add(reaction.mapMath(
                    rate -> Expr.of(Op.MUL, Ordered.get(volumes, reaction.id()), rate.substitute(visible))));
        }
        restated.compartments.replaceAll(this::sized);
        units(restated);
        return restated.build();
    }

    private static String compartment(SbmlReaction reaction, SbmlModel model) {
        Map<String, SbmlSpecies> species = SbmlElement.byId(model.species());
        List<String> found = reaction.participants().stream()
                .map(r -> Ordered.get(species, r.species()).compartment())
                .distinct()
                .toList();
        List<String> candidates = found.isEmpty()
                ? List.copyOf(SbmlElement.byId(model.compartments()).keySet())
                : found;
        if (candidates.size() != 1
                || reaction.localParameters().stream().anyMatch(local -> candidates.contains(local.id()))) {
            throw reaction.meta()
                    .error("rates in the 2005 dialect are per volume, and it is not clear which volume that of '"
                            + reaction.id()
                            + "' is per. Keep its species in one compartment, whose id no local parameter has.");
        }
        return candidates.get(0);
    }

    private SbmlCompartment sized(SbmlCompartment compartment) {
        double size = compartment.size().orElse(1);
        if (size != 1) {
            warnings.add(
                    "The file is in the 2005 dialect, so its rates are taken as per volume. Plain SBML would divide them by the size of '"
                            + compartment.id() + "', " + Numbers.exact(size) + ".");
        }
        return new SbmlCompartment(
                compartment.meta(),
                compartment.spatialDimensions(),
                OptionalDouble.of(size),
                compartment.units(),
                compartment.constant());
    }

    private void units(SbmlModel.Builder model) {
        UnitDefinitions units = new UnitDefinitions(model.unitDefinitions);
        model.units.compute("timeUnits", (key, id) -> "second".equals(id) ? units.id("d") : id);
        model.units.compute("volumeUnits", (key, id) -> "litre".equals(id) ? units.id("m3") : id);
        model.species.replaceAll(s -> {
            String label = labels.get(s.id());
            return label == null
                    ? s
                    : new SbmlSpecies(
                            LevelAnnotation.set(
                                    s.meta(), LevelAnnotation.of(s.meta()).with("unit", label)),
                            s.compartment(),
                            s.initialAmount(),
                            s.initialConcentration(),
                            units.amount(label, "m3"),
                            s.hasOnlySubstanceUnits(),
                            s.boundaryCondition(),
                            s.constant(),
                            "");
        });
        model.species.stream()
                .filter(s -> labels.containsKey(s.id()) && !s.substanceUnits().isEmpty())
                .findFirst()
                .ifPresent(s -> model.units.put("extentUnits", s.substanceUnits()));
        labels.values().stream()
                .distinct()
                .forEach(label -> warnings.add("substanceUnits=\"" + label + "\" is no SBML unit. It is "
                        + (units.amount(label, "m3").isEmpty()
                                ? "not understood, and kept as a label."
                                : "taken as the unit of the concentration, as in the 2005 dialect.")));
    }
}
