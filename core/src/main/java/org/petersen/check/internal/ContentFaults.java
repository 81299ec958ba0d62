package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.petersen.check.Cause;
import org.petersen.check.internal.Diagnosis.Suspect;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Property;
import org.petersen.model.internal.AmountUnits;

/** Seeks a wrong entry of the composition, which opens one balance in every row that has its component. */
final class ContentFaults {
    /** Nothing holds a negative amount of these. */
    private static final List<String> ATOMS = List.of("N", "P", "C");

    /** The score above which a content explains several rows. */
    static final double SHARED = 15;

    private static final double UNLIKELY = 15;

    private ContentFaults() {}

    /** @param gaps of one property alone, in each row where it was decided */
    static List<Suspect> of(Model model, Gap gap, List<Gap> gaps) {
        Property property = gap.properties().get(0);
        List<Suspect> suspects = new ArrayList<>();
        for (Component component : gap.row().involved()) {
            Expr old = component.content(property.id());
            List<Gap> touched =
                    gaps.stream().filter(other -> amount(other, component) != 0).toList();
            Gap sharpest = touched.stream()
                    .min(Comparator.comparingDouble(other -> other.rounded()[0] / Math.abs(amount(other, component))))
                    .orElse(gap);
            double shift = -sharpest.residuals()[0] / amount(sharpest, component);
            double doubt = sharpest.rounded()[0] / Math.abs(amount(sharpest, component));
            if (!Double.isFinite(shift)
                    || touched.isEmpty()
                    || !touched.stream().allMatch(other -> closes(other, component, shift, doubt))) {
                continue;
            }
            double value = gap.point().of(old).value() + shift;
            Optional<Edits.Edit> edit = Edits.of(old).stream()
                    .filter(e ->
                            Math.abs(gap.point().of(e.formula()).value() - value) <= doubt + 1e-9 * Math.abs(value))
                    .filter(e -> !old.is(0))
                    .findFirst();
            String mended = edit.map(e -> Algebra.tidy(e.formula()).toString())
                    .orElse(Numbers.rounded(Math.abs(value) <= doubt ? 0 : value));
            long open = touched.stream()
                    .filter(other -> Math.abs(other.residuals()[0]) > other.rounded()[0])
                    .count();
            String mend = "changing the " + property.id() + " content of " + component.id() + " from "
                    + Wording.brief(old) + " to " + mended + " (a wrong composition, which "
                    + (open > 1 ? open + " processes show)" : "only this process shows)");
            Cause cause = new Cause(
                    Cause.Kind.CONTENT,
                    Optional.of(component.id()),
                    model.place(Part.content(component.id(), property.id())),
                    mend);
            // A content with no cell in the user's table is borrowed, and one process is too little to doubt it.
            boolean borrowed = open < 2
                    && !model.places().isEmpty()
                    && model.places().keySet().stream()
                            .noneMatch(part -> part.equals(Part.content(part.column(), property.id())));
            // One slip that explains several rows beats a slip in each.
            suspects.add(new Suspect(
                    cause,
                    (open > 1 ? SHARED + open : 0)
                            + (edit.isPresent() ? 5 : 0)
                            + (old.is(0) ? -0.5 : 0)
                            - (borrowed || (value < -doubt && ATOMS.contains(AmountUnits.basis(property)))
                                    ? UNLIKELY
                                    : 0)));
        }
        shared(model, gap, gaps, suspects);
        return suspects;
    }

    /** A table of numbers may have been worked out with another value of a content that several components share. */
    private static void shared(Model model, Gap gap, List<Gap> gaps, List<Suspect> suspects) {
        String property = gap.properties().get(0).id();
        for (Component component : gap.row().holding(gap.properties().get(0))) {
            Expr content = component.content(property);
            List<Component> holders = model.components().stream()
                    .filter(c -> c.content(property).equals(content))
                    .toList();
            if (content.op() != Op.SYMBOL
                    || holders.size() < 2
                    || model.processes().stream()
                            .flatMap(p -> p.stoichiometry().values().stream())
                            .anyMatch(cell -> cell.symbols().contains(content.name()))) {
                continue;
            }
            ToDoubleFunction<Gap> amount =
                    other -> holders.stream().mapToDouble(c -> amount(other, c)).sum();
            double shift = -gap.residuals()[0] / amount.applyAsDouble(gap);
            double doubt = gap.rounded()[0] / Math.abs(amount.applyAsDouble(gap));
            Predicate<Gap> closed = other -> Math.abs(other.residuals()[0] + shift * amount.applyAsDouble(other))
                    <= other.rounded()[0] + doubt * Math.abs(amount.applyAsDouble(other));
            Predicate<Gap> isOpen = other -> Math.abs(other.residuals()[0]) > other.rounded()[0];
            long mended = gaps.stream().filter(isOpen.and(closed)).count();
            if (Double.isFinite(shift) && mended > 1 && gaps.stream().allMatch(isOpen.or(closed))) {
                String mend = "setting " + content + " to "
                        + Numbers.rounded(gap.point().of(content).value() + shift, 3) + " (another " + property
                        + " content, which " + mended + " processes show)";
                suspects.add(new Suspect(
                        new Cause(
                                Cause.Kind.CONTENT,
                                Optional.of(component.id()),
                                model.place(Part.content(component.id(), property)),
                                mend),
                        SHARED + 0.5 + mended));
            }
        }
    }

    private static boolean closes(Gap gap, Component component, double shift, double doubt) {
        double amount = amount(gap, component);
        return Math.abs(gap.residuals()[0] + shift * amount) <= gap.rounded()[0] + doubt * Math.abs(amount);
    }

    private static double amount(Gap gap, Component component) {
        return gap.point().of(gap.row().yieldOf(component)).cleaned();
    }
}
