package org.petersen.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.internal.Quantities;

/**
 * A Petersen matrix with its parameters and composition. A model may be incomplete: rates and values can be missing,
 * and formulas can name what is not declared. The checks report that, and simulation refuses it.
 */
public final class Model implements Item {
    /** The id of the compartment of a model that declares none. */
    public static final String LIQUID = "V";

    private final About about;
    private final List<Compartment> compartments;
    private final List<Property> properties;
    private final List<Component> components;
    private final List<Parameter> parameters;
    private final List<Derived> derived;
    private final List<Process> processes;
    private final List<List<String>> fractions;
    private final List<String> omissions;
    private final Map<Part, String> places;
    private final Map<String, List<String>> conservedFor;

    private Model(Builder builder) {
        about = builder.about;
        compartments = builder.compartments;
        properties = builder.properties;
        components = builder.components;
        parameters = builder.parameters;
        derived = builder.derived;
        processes = builder.processes;
        fractions = builder.fractions;
        omissions = builder.omissions;
        places = builder.places;
        conservedFor = builder.conservedFor;
    }

    /** Starts an empty model, with one compartment, {@link #LIQUID}, of 1 m3. */
    public static Builder builder(About about) {
        return new Builder(about);
    }

    /** A builder that holds all of this model, to make a changed copy. */
    public Builder toBuilder() {
        return builder(about)
                .compartments(compartments)
                .properties(properties)
                .components(components)
                .parameters(parameters)
                .derived(derived)
                .processes(processes)
                .fractions(fractions)
                .omissions(omissions)
                .places(places)
                .conservedFor(conservedFor);
    }

    @Override
    public About about() {
        return about;
    }

    public List<Compartment> compartments() {
        return compartments;
    }

    /** What the components contain: the rows of the composition matrix. */
    public List<Property> properties() {
        return properties;
    }

    /** The columns of the matrix. */
    public List<Component> components() {
        return components;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The quantities that follow from a formula. */
    public List<Derived> derived() {
        return derived;
    }

    /** The rows of the matrix. */
    public List<Process> processes() {
        return processes;
    }

    /** Groups of parameters that sum to 1, which a perturbation must respect. */
    public List<List<String>> fractions() {
        return fractions;
    }

    /**
     * What its file holds that changes the dynamics and has no place in a matrix, in phrases such as "the event 'dose'".
     * The matrix of a model with omissions must not be simulated.
     */
    public List<String> omissions() {
        return omissions;
    }

    /**
     * Where the parts stand in the model's file, as messages name it: {@code asm2d.xlsx, sheet Matrix, F9}. A coefficient
     * that is blank in its table has a place too.
     */
    public Map<Part, String> places() {
        return places;
    }

    /** One of the {@link #places}. */
    public Optional<String> place(Part part) {
        return Optional.ofNullable(places.get(part));
    }

    /** For a process whose table says so, the only properties that it conserves. Any other conserves them all. */
    public Map<String, List<String>> conservedFor() {
        return conservedFor;
    }

    /** Everything that a formula can name: compartments, components, parameters and derived quantities. */
    public List<Quantity> quantities() {
        return Stream.of(compartments, components, parameters, derived)
                .<Quantity>flatMap(List::stream)
                .toList();
    }

    /** The first quantity with a role. */
    public Optional<Quantity> find(Role role) {
        return quantities().stream().filter(quantity -> quantity.has(role)).findFirst();
    }

    /** The components that streams carry, in the model's order. */
    public List<Component> transported() {
        return components.stream().filter(Component::transported).toList();
    }

    /** What each parameter that has a value, and each derived quantity, stands for. */
    public Map<String, Expr> formulas() {
        return Quantities.formulas(parameters, derived);
    }

    @Override
    public Model with(String parameter, double value) {
        return toBuilder()
                .parameters(Quantities.with(about, parameters, derived, parameter, value))
                .build();
    }

    private void validate() {
        Quantities.requireDistinct(about, quantities().stream().map(Quantity::id));
        Quantities.requireDistinct(about, processes.stream().map(Process::id));
        Quantities.requireDistinct(about, properties.stream().map(Property::id));
        Set<String> componentIds = Quantities.idSet(components);
        Set<String> compartmentIds = Quantities.idSet(compartments);
        Set<String> parameterIds = Quantities.idSet(parameters);
        List<String> propertyIds = properties.stream().map(Property::id).toList();
        for (Component component : components) {
            String place = "component '" + component.id() + "'";
            Quantities.requireKnown(about, place, "compartment", List.of(component.compartment()), compartmentIds);
            Quantities.requireKnown(
                    about, place, "property", component.contents().keySet(), propertyIds);
            Quantities.requireKnown(
                    about, place, "component", component.partOf().stream().toList(), componentIds);
        }
        for (Process process : processes) {
            String place = "process '" + process.id() + "'";
            Quantities.requireKnown(about, place, "compartment", List.of(process.compartment()), compartmentIds);
            Quantities.requireKnown(
                    about, place, "component", process.stoichiometry().keySet(), componentIds);
        }
        fractions.forEach(
                group -> Quantities.requireKnown(about, "a group of fractions", "parameter", group, parameterIds));
    }

    /** Each method replaces one list of the model. */
    public static final class Builder {
        private About about;
        private List<Compartment> compartments = List.of(new Compartment(Label.of(LIQUID, "m3"), 1));
        private List<Property> properties = List.of();
        private List<Component> components = List.of();
        private List<Parameter> parameters = List.of();
        private List<Derived> derived = List.of();
        private List<Process> processes = List.of();
        private List<List<String>> fractions = List.of();
        private List<String> omissions = List.of();
        private Map<Part, String> places = Map.of();
        private Map<String, List<String>> conservedFor = Map.of();

        private Builder(About about) {
            this.about = about;
        }

        public Builder about(About value) {
            about = value;
            return this;
        }

        public Builder compartments(List<Compartment> list) {
            compartments = List.copyOf(list);
            return this;
        }

        public Builder properties(List<Property> list) {
            properties = List.copyOf(list);
            return this;
        }

        public Builder components(List<Component> list) {
            components = List.copyOf(list);
            return this;
        }

        public Builder parameters(List<Parameter> list) {
            parameters = List.copyOf(list);
            return this;
        }

        public Builder derived(List<Derived> list) {
            derived = List.copyOf(list);
            return this;
        }

        public Builder processes(List<Process> list) {
            processes = List.copyOf(list);
            return this;
        }

        public Builder fractions(List<List<String>> groups) {
            fractions = groups.stream().map(List::copyOf).toList();
            return this;
        }

        public Builder places(Map<Part, String> byPart) {
            places = Ordered.copyOf(byPart);
            return this;
        }

        public Builder conservedFor(Map<String, List<String>> propertiesByProcess) {
            Map<String, List<String>> copy = new LinkedHashMap<>();
            propertiesByProcess.forEach((process, ids) -> copy.put(process, List.copyOf(ids)));
            conservedFor = Collections.unmodifiableMap(copy);
            return this;
        }

        public Builder omissions(List<String> phrases) {
            omissions = List.copyOf(phrases);
            return this;
        }

        /**
         * Makes the model.
         *
         * @throws org.petersen.InputException if an id stands twice, or a reference names a part that is not there
         */
        public Model build() {
            Model model = new Model(this);
            model.validate();
            return model;
        }
    }
}
