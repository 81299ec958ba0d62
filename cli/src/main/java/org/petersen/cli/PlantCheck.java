package org.petersen.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.petersen.bsm.MassBalance;
import org.petersen.check.CheckReport;
import org.petersen.check.Finding;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;

/** A plant's check for its page. Its balances have the form of an interface's, with units in place of samples. */
final class PlantCheck {
    private PlantCheck() {}

    static CheckReport of(ItemCheck checked) {
        List<Finding> findings = new ArrayList<>(checked.own());
        checked.parts().stream()
                .filter(part -> !part.report().ok())
                .forEach(part -> findings.add(ItemCheck.finding(
                        Severity.ERROR, "plant", "'" + part.item().about().id() + "' does not pass its check.")));
        return new CheckReport(
                checked.balances().map(BalanceReport::summary).orElse("Checked the wiring."),
                findings,
                List.of(),
                checked.balances().stream()
                        .flatMap(report -> report.balances().stream())
                        .map(balance -> passage(balance, findings))
                        .toList());
    }

    private static InterfaceBalance passage(MassBalance balance, List<Finding> findings) {
        MassBalance.Account plant = balance.plant();
        DoubleUnaryOperator shown = value -> BalanceReport.shown(value, balance);
        Map<String, Double> in = new LinkedHashMap<>(Map.of("influent", plant.in()));
        Map<String, Double> losses = new LinkedHashMap<>();
        plant.declared().forEach((name, gain) -> {
            if (shown.applyAsDouble(gain) != 0) {
                (gain > 0 ? in : losses).put(gain > 0 ? "gained by " + name : name, Math.abs(gain));
            }
        });
        if (shown.applyAsDouble(plant.stored()) != 0) {
            losses.put("stored", plant.stored());
        }
        List<InterfaceBalance.Row> rows = new ArrayList<>();
        balance.units()
                .forEach((unit, account) -> rows.add(new InterfaceBalance.Row(
                        unit,
                        Map.of(),
                        account.in(),
                        account.out(),
                        shown.applyAsDouble(account.residual() - account.out() + account.in()),
                        shown.applyAsDouble(account.residual()),
                        OptionalDouble.empty())));
        boolean broken = findings.stream()
                .anyMatch(finding -> finding.severity() == Severity.ERROR
                        && finding.property().equals(Optional.of(balance.property())));
        boolean open = Math.abs(plant.residual()) > 1e-6 * Math.abs(plant.in());
        return new InterfaceBalance(
                balance.property(),
                "kg/d",
                in,
                Map.of("outlets", plant.out()),
                losses,
                shown.applyAsDouble(plant.residual()),
                broken ? Verdict.BROKEN : open ? Verdict.ROUNDING : Verdict.CLOSES,
                rows);
    }
}
