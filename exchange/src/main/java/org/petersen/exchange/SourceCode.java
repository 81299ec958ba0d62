package org.petersen.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.petersen.exchange.internal.source.SourceWriter;
import org.petersen.exchange.internal.source.Subject;
import org.petersen.exchange.internal.source.Subjects;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.system.EquationSystem;

/** Equations as one self-contained file of C, Python or MATLAB, with a driver that runs them. Immutable. */
public final class SourceCode {
    private final Subject subject;

    private SourceCode(Subject subject) {
        this.subject = subject;
    }

    /** A program that starts at the steady state, and prints all that leaves the plant. */
    public static SourceCode of(Plant plant) {
        return of(plant, List.of());
    }

    /** The same, but it prints these variables, such as {@code tank5.S_O}, if any are named. */
    public static SourceCode of(Plant plant, List<String> outputs) {
        return new SourceCode(Subjects.of(plant, outputs));
    }

    /** A program that translates samples. */
    public static SourceCode of(Interface conversion) {
        return new SourceCode(Subjects.of(conversion));
    }

    /** A program that prints the time course of some formulas over the variables, under their names. */
    public static SourceCode of(EquationSystem system, Map<String, Expr> outputs) {
        return new SourceCode(Subjects.of(system, Ordered.copyOf(outputs), About.of(system.name()), List.of()));
    }

    /** The same, with the descriptions and sources of the model that the equations come from. */
    public static SourceCode of(EquationSystem system, Map<String, Expr> outputs, Model model) {
        return new SourceCode(Subjects.of(system, Ordered.copyOf(outputs), model.about(), model.quantities()));
    }

    /**
     * Writes {@code .c}, {@code .py} or {@code .m}. The same equations always give the same bytes.
     *
     * @return warnings, in sentences
     * @throws org.petersen.InputException naming what the language cannot express
     */
    public List<String> write(Path file) {
        return List.copyOf(SourceWriter.write(subject, file));
    }
}
