package org.petersen.sbml.internal.archive;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.solve.Tolerances;

/** What the algorithm of a simulation asks for, in the terms of the ontology KiSAO. */
final class Algorithm {
    static final String CVODE = "KISAO:0000019";
    static final String RELATIVE = "KISAO:0000209";
    static final String ABSOLUTE = "KISAO:0000211";

    /**
     * Methods that approximate the one solution of the differential equations, so that any can stand for another: those
     * that KiSAO's table of substitutes groups with CVODE, three solvers for algebraic equations too, and the general terms.
     */
    private static final Set<Integer> DETERMINISTIC = Set.of(
            19, 20, 30, 31, 32, 33, 64, 71, 86, 87, 88, 89, 90, 91, 93, 94, 232, 233, 234, 261, 276, 279, 280, 283, 288,
            289, 290, 296, 297, 299, 301, 302, 303, 304, 305, 318, 321, 355, 356, 364, 367, 378, 379, 381, 382, 383,
            384, 433, 434, 435, 436, 496, 535, 536, 537, 560, 587, 607, 609, 612, 668, 672, 694);

    private Algorithm() {}

    /** The tolerances of a simulation. Its other parameters tune a solver that is not ours. */
    static Tolerances tolerances(Xml simulation, Collection<String> warnings) {
        Map<String, Xml> parameters = new HashMap<>();
        for (Xml algorithm : simulation.children("algorithm")) {
            String id = term(algorithm);
            if (!id.matches("KISAO:\\d{7}") || !DETERMINISTIC.contains(Integer.parseInt(id.substring(6)))) {
                throw new InputException("its algorithm " + id + " is stochastic, or else no method for differential"
                        + " equations that Petersen knows. For a deterministic run, write " + CVODE + ".");
            }
            SedDocument.members(algorithm, "listOfAlgorithmParameters").forEach(p -> parameters.put(term(p), p));
        }
        double relative = value(parameters, RELATIVE, Tolerances.PRECISE.relative());
        double absolute = value(parameters, ABSOLUTE, Tolerances.PRECISE.absolute());
        Tolerances used = new Tolerances(
                Math.max(1e-13, Math.min(relative, 0.1)), absolute > 0 ? absolute : Tolerances.PRECISE.absolute());
        if (used.relative() != relative || used.absolute() != absolute) {
            warnings.add("The tolerances of '" + simulation.get("id") + "' are beyond the solver's range, so it used "
                    + Numbers.exact(used.relative()) + " (relative) and " + Numbers.exact(used.absolute()) + ".");
        }
        return used;
    }

    private static String term(Xml element) {
        return element.get("kisaoID").replace('_', ':');
    }

    private static double value(Map<String, Xml> parameters, String id, double standard) {
        Xml parameter = parameters.get(id);
        return parameter == null ? standard : SedDocument.number(parameter, "value");
    }
}
