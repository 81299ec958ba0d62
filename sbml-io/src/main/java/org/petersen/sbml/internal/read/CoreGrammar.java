package org.petersen.sbml.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlUnit;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.xml.Grammar;
import org.petersen.sbml.internal.xml.Xml;

/** What the specifications of SBML allow, checked before JSBML reads a file, since it drops the rest without a word. */
public final class CoreGrammar {
    private static final String TABLE = """
            * = metaid@21-32 sboTerm@22-32 id:id@32-32 name@32-32 > notes annotation;
            sbml = level:integer! version:integer! > model;
            model = id:id@21-32 name substanceUnits:id@31-32 timeUnits:id@31-32 volumeUnits:id@31-32 areaUnits:id@31-32
              lengthUnits:id@31-32 extentUnits:id@31-32 conversionFactor:id@31-32
              > listOfFunctionDefinitions@21-32 listOfUnitDefinitions listOfCompartmentTypes@22-25 listOfSpeciesTypes@22-25
              listOfCompartments listOfSpecies listOfParameters listOfInitialAssignments@22-32 listOfRules
              listOfConstraints@22-32 listOfReactions listOfEvents@21-32;
            listOfFunctionDefinitions = > functionDefinition*;
            functionDefinition = id:id! name > math;
            listOfUnitDefinitions = > unitDefinition*;
            unitDefinition = id:id!@21-32 name name:id!@11-12 > listOfUnits;
            listOfUnits = > unit*;
            unit = kind:KINDS|liter|meter|Celsius|celsius! exponent:integer exponent:number!@31-32 scale:integer
              scale:integer!@31-32 multiplier:number@21-25 multiplier:number!@31-32 offset:number@21-21 >;
            listOfCompartments = > compartment*;
            compartment = id:id!@21-32 name name:id!@11-12 volume:number@11-12 size:number@21-32 units:id outside:id@11-25
              compartmentType:id@22-25 spatialDimensions:0|1|2|3@21-25 spatialDimensions:number@31-32
              constant:boolean@21-25 constant:boolean!@31-32 >;
            listOfSpecies = > species* specie*@11-12;
            species specie = id:id!@21-32 name name:id!@11-12 compartment:id! initialAmount:number
              initialConcentration:number@21-32 units:id@11-12 substanceUnits:id@21-32 spatialSizeUnits:id@21-22
              speciesType:id@22-25 charge:integer@11-25 conversionFactor:id@31-32 hasOnlySubstanceUnits:boolean@21-25
              hasOnlySubstanceUnits:boolean!@31-32 boundaryCondition:boolean boundaryCondition:boolean!@31-32
              constant:boolean@21-25 constant:boolean!@31-32 >;
            listOfParameters = > parameter*;
            parameter = id:id!@21-32 name name:id!@11-12 value:number units:id constant:boolean@21-25
              constant:boolean!@31-32 >;
            listOfLocalParameters = > localParameter*;
            localParameter = id:id! name value:number units:id >;
            listOfInitialAssignments = > initialAssignment*;
            initialAssignment = symbol:id! > math;
            listOfRules = > algebraicRule* assignmentRule*@21-32 rateRule*@21-32 compartmentVolumeRule*@11-12
              speciesConcentrationRule*@11-12 specieConcentrationRule*@11-12 parameterRule*@11-12;
            algebraicRule = formula!@11-12 > math@21-32;
            assignmentRule rateRule = variable:id! > math;
            compartmentVolumeRule = formula! type:scalar|rate compartment:id! >;
            speciesConcentrationRule = formula! type:scalar|rate species:id! >;
            specieConcentrationRule = formula! type:scalar|rate specie:id! >;
            parameterRule = formula! type:scalar|rate name:id! units:id >;
            listOfConstraints = > constraint*;
            constraint = > math message;
            listOfReactions = > reaction*;
            reaction = id:id!@21-32 name name:id!@11-12 reversible:boolean fast:boolean compartment:id@31-32
              > listOfReactants listOfProducts listOfModifiers@21-32 kineticLaw;
            listOfReactants listOfProducts = > speciesReference* specieReference*@11-12;
            speciesReference = id:id@21-32 name@21-32 species:id! stoichiometry:integer@11-12 stoichiometry:number@21-32
              denominator:integer@11-12 constant:boolean!@31-32 > stoichiometryMath@21-25;
            specieReference = specie:id! stoichiometry:integer denominator:integer >;
            listOfModifiers = > modifierSpeciesReference*;
            modifierSpeciesReference = id:id name species:id! >;
            kineticLaw = formula!@11-12 timeUnits:id@11-21 substanceUnits:id@11-21
              > math@21-32 listOfParameters@11-25 listOfLocalParameters@31-32;
            listOfEvents = > event*;
            event = id:id name timeUnits:id@21-22 useValuesFromTriggerTime:boolean@24-25
              useValuesFromTriggerTime:boolean!@31-32 > trigger delay priority@31-32 listOfEventAssignments;
            trigger = initialValue:boolean!@31-32 persistent:boolean!@31-32 > math;
            delay priority stoichiometryMath = > math;
            listOfEventAssignments = > eventAssignment*;
            eventAssignment = variable:id! > math;
            """.replace("KINDS", String.join("|", SbmlUnit.KINDS));

    private static final Map<Level, Grammar> GRAMMARS = new ConcurrentHashMap<>();

    private CoreGrammar() {}

    public static Grammar of(Level level) {
        return GRAMMARS.computeIfAbsent(level, key -> new Grammar(TABLE, key.code(), CoreGrammar::isForeign));
    }

    /** Anything else is a slip: SBML of another level, a misplaced formula, or our annotation outside its element. */
    private static boolean isForeign(String namespace) {
        return SbmlDocument.packageOf(namespace).isPresent()
                || !(namespace.isEmpty()
                        || namespace.equals(MathMl.NAMESPACE)
                        || namespace.startsWith("http://www.sbml.org/sbml/")
                        || namespace.startsWith("urn:petersen"));
    }

    /** The items of one of an element's lists. */
    static List<Xml> items(Xml parent, String list) {
        return parent.child(list).map(CoreGrammar::parts).orElse(List.of());
    }

    /** The children that SBML core defines, without notes and annotations. */
    static List<Xml> parts(Xml parent) {
        return parent.children().stream()
                .filter(child -> child.namespace().equals(parent.namespace()))
                .filter(child ->
                        !List.of("notes", "annotation", "message", "math").contains(child.name()))
                .toList();
    }

    /** Level 1 has names where later levels have ids. */
    static String id(Xml element, Level level) {
        return element.get(level.level() == 1 ? "name" : "id");
    }

    static Optional<Xml> math(Xml parent) {
        return parent.children().stream()
                .filter(child -> child.name().equals("math"))
                .findFirst();
    }

    /** Refuses an id that stands twice in its scope. */
    static void requireDistinctIds(Xml model, Level level) {
        Map<String, Xml> global = new HashMap<>();
        for (Xml list : parts(model)) {
            boolean rulesOfLevel1 = level.level() == 1 && list.name().equals("listOfRules");
            if (!rulesOfLevel1) {
                requireDistinct(list, level, list.name().equals("listOfUnitDefinitions") ? new HashMap<>() : global);
            }
        }
    }

    private static void requireDistinct(Xml element, Level level, Map<String, Xml> seen) {
        String id = id(element, level);
        Xml first = id.isEmpty() ? null : seen.putIfAbsent(id, element);
        if (first != null) {
            throw element.error("the id '" + id + "' is already that of the <" + first.name() + "> in line "
                    + first.line() + ". Rename one of them.");
        }
        Map<String, Xml> scope = element.name().equals("kineticLaw") ? new HashMap<>() : seen;
        parts(element).forEach(part -> requireDistinct(part, level, scope));
    }
}
