package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.check.Cause;
import org.petersen.check.Verdict;
import org.petersen.check.internal.Diagnosis.Suspect;
import org.petersen.model.Model;
import org.petersen.model.Property;
import org.petersen.model.internal.AmountUnits;

/** Decides where the cause of an open balance is sought: in its row, in the composition, or in a missing N2. */
final class CauseSearch {
    /** Beyond this many open rows a model has more than single slips, and pairs of rows are not compared. */
    private static final int MOST_PAIRED = 30;

    private final Judgements judgements;
    private final Model model;
    private final List<Row> rows;
    private final List<Row> open;
    private final Rounding rounding;
    private final Trials trials;
    private final RateCheck rates;
    private final Habits habits;
    private final Optional<Denitrification> denitrification;
    private final Map<Gaps, List<Suspect>> diagnoses = new HashMap<>();

    /** The same search with nitrate counted net of N2, once a row needs it. */
    private @Nullable CauseSearch net;

    private record Gaps(Row row, List<Property> properties, Values point) {}

    CauseSearch(Judgements judgements, Trials trials, RateCheck rates) {
        this.judgements = judgements;
        this.trials = trials;
        this.rates = rates;
        model = judgements.model();
        rows = judgements.rows();
        open = judgements.open();
        rounding = judgements.rounding();
        habits = new Habits(rows, rates, trials.filled());
        denitrification = Denitrification.of(model, trials.filled());
    }

    /** The likeliest first; none for a balance that is not open. */
    List<Cause> of(Row row, Property property) {
        Judgement judgement = judgements.of(row, property);
        return judgement.isOpen() ? fitting(row, property, judgement, causes(row, property)) : List.of();
    }

    /** A single slip must explain all the row's balances. If none does, there are several, and each is sought alone. */
    private List<Cause> causes(Row row, Property property) {
        Values point = judgements.of(row, property).point();
        if (!Double.isFinite(row.residual(property, point))) {
            return List.of();
        }
        List<Property> decided = judgements.properties(row, Judgement::decided);
        List<Suspect> suspects = new ArrayList<>(diagnose(row, decided, point));
        boolean repeated = isRepeated(row);
        Predicate<Suspect> unlikely = suspect -> repeated && suspect.cause().kind() == Cause.Kind.MISPLACED;
        suspects.removeIf(unlikely);
        List<Cause> besides = suspects.isEmpty() ? besidesDinitrogen(row, property) : List.of();
        if (!besides.isEmpty()) {
            // A content that explains other rows too is still likelier than a slip in this one.
            List<Suspect> shared = contentFaults(row, property, point).stream()
                    .filter(suspect -> suspect.score() > ContentFaults.SHARED)
                    .toList();
            return Stream.concat(Diagnosis.ranked(shared).stream(), besides.stream())
                    .toList();
        }
        boolean alone = suspects.isEmpty()
                || judgements.properties(row, Judgement::isOpen).size() == 1;
        if (suspects.isEmpty()) {
            suspects.addAll(diagnose(
                    row,
                    decided.stream()
                            .filter(other -> other.equals(property)
                                    || !judgements.of(row, other).isOpen())
                            .toList(),
                    point));
        }
        if (suspects.isEmpty()) {
            diagnose(row, List.of(property), point).stream()
                    .filter(suspect -> !EnumSet.of(Cause.Kind.MISSING, Cause.Kind.VALUE, Cause.Kind.PRODUCT)
                            .contains(suspect.cause().kind()))
                    // These open another balance, so almost anything else is likelier, the more so the more they open.
                    .forEach(suspect -> suspects.add(new Suspect(
                            suspect.cause(),
                            suspect.score() - 8 - 2 * Math.max(1, balancesOf(suspect.cause(), decided) - 1))));
        }
        suspects.removeIf(unlikely);
        if (alone) {
            suspects.addAll(contentFaults(row, property, point));
        }
        return Diagnosis.ranked(suspects);
    }

    /** A balance that closes at the given values lacks no product, and a row of numbers can only have them for formulas. */
    private static List<Cause> fitting(Row row, Property property, Judgement judgement, List<Cause> causes) {
        if (judgement.verdict() != Verdict.CLOSES_AT_GIVEN_VALUES) {
            return causes;
        }
        boolean numbers = row.involved().stream()
                .allMatch(c -> row.coefficient(c).symbols().isEmpty());
        return causes.stream()
                .filter(cause -> numbers
                        ? cause.kind() == Cause.Kind.VALUE
                                && row.holding(property).stream()
                                        .anyMatch(c -> cause.component().equals(Optional.of(c.id())))
                        : cause.kind() != Cause.Kind.PRODUCT)
                .toList();
    }

    /** Whether three rows miss several balances by the same amounts. No hand slips alike so often. */
    private boolean isRepeated(Row row) {
        List<Property> missed = judgements.properties(row, Judgement::isOpen);
        return missed.size() > 1
                && open.stream()
                                .filter(other -> missed.stream()
                                        .allMatch(p ->
                                                Math.abs(judgements.of(other, p).residual()
                                                                        / judgements
                                                                                .of(row, p)
                                                                                .residual()
                                                                - 1)
                                                        < 1e-9))
                                .count()
                        > 2;
    }

    /** The causes of a row that lacks N2 and has one slip more; none if it is no such row. */
    private List<Cause> besidesDinitrogen(Row row, Property property) {
        if (denitrification.isEmpty()) {
            return List.of();
        }
        Model other = denitrification.get().net();
        if (net == null) {
            net = new CauseSearch(new Judgements(other, Row.all(other), trials), trials, rates);
        }
        Row twin = net.rows.get(rows.indexOf(row));
        Values point = judgements.of(row, property).point();
        List<Cause> slips = net.open.contains(twin)
                ? Diagnosis.ranked(net.diagnose(twin, net.judgements.properties(twin, Judgement::decided), point))
                : List.of();
        List<String> oxidised = denitrification.get().oxidised();
        boolean consumes = oxidised.stream()
                .anyMatch(id -> point.of(row.process().coefficient(id)).value() < 0);
        if (slips.isEmpty()
                || !(consumes
                        || slips.get(0).component().filter(oxidised::contains).isPresent())) {
            return List.of();
        }
        Cause product = new Cause(
                Cause.Kind.PRODUCT,
                Optional.empty(),
                Optional.empty(),
                "adding N2 as a product (an untracked product)");
        if (consumes
                && !net.judgements.of(twin, property).isOpen()
                && slips.get(0).component().filter(oxidised::contains).isEmpty()) {
            return List.of(product);
        }
        boolean both = List.of("COD", "N").contains(AmountUnits.basis(property));
        return slips.stream()
                .map(slip -> both
                        ? new Cause(
                                slip.kind(), slip.component(), slip.cell(), slip.mend() + " and adding N2 as a product")
                        : slip)
                .toList();
    }

    private long balancesOf(Cause cause, List<Property> properties) {
        return model.components().stream()
                .filter(c -> cause.component().equals(Optional.of(c.id())))
                .flatMap(c -> properties.stream()
                        .filter(property -> !c.content(property.id()).is(0)))
                .count();
    }

    private List<Suspect> contentFaults(Row row, Property property, Values point) {
        List<Gap> column = rows.stream()
                .filter(other -> judgements.of(other, property).decided()
                        && other.process().exchange().isEmpty())
                .map(other -> Gap.of(other, List.of(property), point, rounding))
                .toList();
        return ContentFaults.of(model, Gap.of(row, List.of(property), point, rounding), column);
    }

    private List<Suspect> diagnose(Row row, List<Property> properties, Values point) {
        return diagnoses.computeIfAbsent(new Gaps(row, properties, point), key -> {
            List<Gap> others = open.stream()
                    .filter(other -> !other.equals(row) && open.size() <= MOST_PAIRED)
                    .map(other -> Gap.of(other, judgements.properties(other, Judgement::decided), point, rounding))
                    .toList();
            Gap elsewhere = Gap.of(row, properties, trials.perturbed().get(Trials.DRAWS - 1), rounding);
            return new Diagnosis(model, Gap.of(row, properties, point, rounding), elsewhere, habits, rounding)
                    .suspects(others);
        });
    }
}
