package org.petersen.sbml.internal.equations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.petersen.internal.Ordered;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlRule;

/** Finds the quantities that the algebraic rules determine, by a matching of rules to what is otherwise free. */
final class AlgebraicUnknowns {
    private final List<SbmlRule> rules;
    private final Map<String, List<Integer>> rulesWith = new HashMap<>();
    private final Map<Integer, String> chosen = new TreeMap<>();

    private AlgebraicUnknowns(SbmlModel model) {
        rules = model.rules().stream()
                .filter(rule ->
                        rule.kind() == SbmlRule.Kind.ALGEBRAIC && rule.math().isPresent())
                .toList();
        for (int rule = 0; rule < rules.size(); rule++) {
            for (String id : rules.get(rule).math().orElseThrow().symbols()) {
                rulesWith.computeIfAbsent(id, key -> new ArrayList<>()).add(rule);
            }
        }
    }

    /**
     * One quantity for each rule.
     *
     * @param changed what other rules, reactions and events change
     */
    static Set<String> of(SbmlModel model, Set<String> changed, List<String> warnings) {
        AlgebraicUnknowns matching = new AlgebraicUnknowns(model);
        List<String> spare = new ArrayList<>();
        for (String id : candidates(model)) {
            if (matching.rulesWith.containsKey(id) && !changed.contains(id) && !matching.place(id, new HashSet<>())) {
                spare.add(id);
            }
        }
        for (int rule = 0; rule < matching.rules.size(); rule++) {
            if (!matching.chosen.containsKey(rule)) {
                SbmlRule left = matching.rules.get(rule);
                throw left.meta()
                        .error("the model is over-determined: all in the algebraic rule 0 = "
                                + left.math().orElseThrow() + " is constant or determined by something else. Remove"
                                + " the rule, or set constant=\"false\" on what it should determine.");
            }
        }
        if (!spare.isEmpty()) {
            warnings.add("The algebraic rules leave a choice. They are solved for '"
                    + String.join("', '", matching.chosen.values()) + "', with '" + String.join("', '", spare)
                    + "' held. Set constant=\"true\" on what should be held.");
        }
        return Ordered.copyOf(matching.chosen.values());
    }

    /** What is not constant, the likeliest first: what has no value, and then species before the rest. */
    private static List<String> candidates(SbmlModel model) {
        Map<String, Boolean> valued = new LinkedHashMap<>();
        model.species().stream()
                .filter(s -> !s.constant())
                .forEach(s -> valued.put(
                        s.id(),
                        s.initialAmount().isPresent()
                                || s.initialConcentration().isPresent()));
        model.parameters().stream()
                .filter(p -> !p.constant())
                .forEach(p -> valued.put(p.id(), p.value().isPresent()));
        model.compartments().stream()
                .filter(c -> !c.constant())
                .forEach(c -> valued.put(c.id(), c.size().isPresent()));
        model.references().stream()
                .filter(r -> !r.constant())
                .forEach(r -> valued.put(r.id(), r.stoichiometry().isPresent()));
        model.initialFormulas().keySet().forEach(id -> valued.replace(id, true));
        return valued.keySet().stream()
                .sorted(Comparator.comparing(id -> Ordered.get(valued, id)))
                .toList();
    }

    /** Whatever has been placed keeps a rule, though perhaps another. */
    private boolean place(String id, Set<Integer> tried) {
        List<Integer> own = Ordered.get(rulesWith, id);
        Optional<Integer> found = own.stream()
                .filter(rule -> !chosen.containsKey(rule))
                .findFirst()
                .or(() -> own.stream()
                        .filter(rule -> tried.add(rule) && place(Ordered.get(chosen, rule), tried))
                        .findFirst());
        found.ifPresent(rule -> chosen.put(rule, id));
        return found.isPresent();
    }
}
