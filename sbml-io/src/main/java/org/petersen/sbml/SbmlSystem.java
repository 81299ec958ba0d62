package org.petersen.sbml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.comp.Flattener;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.equations.Lowering;
import org.petersen.sbml.internal.equations.SbmlEquations;
import org.petersen.sbml.internal.read.DocumentReader;
import org.petersen.system.EquationSystem;

/**
 * An SBML file as equations, with the meaning that SBML gives it. Immutable.
 *
 * <p>Its quantities have these names: {@code S} is the amount of a species and {@code [S]} its concentration; a
 * parameter, compartment, species reference or reaction rate goes by its id; a local parameter is {@code reaction.id};
 * and what stands in a submodel is {@code submodel__id}.
 *
 * <pre>{@code
 * SbmlSystem sbml = SbmlSystem.read(Path.of("model.xml")).with("[B]", 2);
 * Map<String, Expr> columns = sbml.select(List.of("A", "[B]"));
 * TimeSeries series = Runs.timeCourse(sbml.system(), columns, 0, 10, 100, Tolerances.PRECISE).series();
 * }</pre>
 */
public final class SbmlSystem {
    private final SbmlDocument document;
    private final Map<String, Double> settings;
    private final SbmlEquations lowered;

    private SbmlSystem(SbmlDocument document, Map<String, Double> settings) {
        this.document = document;
        this.settings = settings;
        lowered = Lowering.lower(document, settings);
    }

    /**
     * Reads a file of any level. The files that its {@code comp} part names must be in its folder or below.
     *
     * @throws org.petersen.InputException with the file, the line and the cause, also for what cannot be simulated
     */
    public static SbmlSystem read(Path file) {
        return new SbmlSystem(Flattener.flatten(DocumentReader.read(file), Optional.of(file)), Map.of());
    }

    /** The same for the bytes of a file that names no others, which messages call {@code source}. */
    public static SbmlSystem read(byte[] content, String source) {
        return new SbmlSystem(Flattener.flatten(DocumentReader.read(content, source), Optional.empty()), Map.of());
    }

    /**
     * The equations.
     *
     * @throws org.petersen.InputException if they need a value that neither the file nor {@link #with} gives
     */
    public EquationSystem system() {
        return lowered.system();
    }

    /** What was assumed in reading the file, in sentences. */
    public List<String> warnings() {
        return lowered.warnings();
    }

    /**
     * A copy in which a quantity starts at a value, whatever the file says. What depends on it follows.
     *
     * @throws org.petersen.InputException if there is no such quantity, or a rule determines it
     */
    public SbmlSystem with(String name, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(settings);
        changed.remove(name.strip());
        changed.put(name.strip(), value);
        return new SbmlSystem(document, changed);
    }

    /**
     * The formula of a quantity, over the variables of {@link #system}.
     *
     * @throws org.petersen.InputException if there is no such quantity, or it needs a value that is missing
     */
    public Expr select(String name) {
        return lowered.select(name.strip());
    }

    /** The formulas of several quantities, by name and in order. {@code time} is passed over unless it is an id. */
    public Map<String, Expr> select(List<String> names) {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        lowered.besidesTime(names).forEach(name -> formulas.put(name, select(name)));
        return Ordered.copyOf(formulas);
    }

    /**
     * What to show if nothing is asked for: the species that are neither constant nor on the boundary, as formulas
     * mean them, and whatever else a rate rule, an algebraic rule or an event changes.
     */
    public List<String> defaultColumns() {
        return lowered.defaultColumns();
    }
}
