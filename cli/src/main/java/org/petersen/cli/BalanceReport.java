package org.petersen.cli;

import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.bsm.MassBalance;
import org.petersen.bsm.internal.Leaks;
import org.petersen.check.Finding;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.plant.Plant;
import org.petersen.plant.UnitType;

/** The plant-wide balances, as findings, as tables and for JSON. */
record BalanceReport(Plant plant, List<MassBalance> balances) {
    List<Finding> findings() {
        return Leaks.in(balances, plant.about().source());
    }

    String summary() {
        String properties = balances.stream().map(MassBalance::property).collect(Collectors.joining(", "));
        return plant.about().source() + ": Checked the wiring"
                + (balances.isEmpty()
                        ? ". No balance was drawn, since no model gives its COD, N or P with a known unit."
                        : ", and " + properties + " in every unit at the steady state.");
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        for (MassBalance balance : balances) {
            Map<String, Object> units = new LinkedHashMap<>();
            balance.units().forEach((unit, account) -> units.put(unit, json(account)));
            json.put(balance.property(), Ordered.with(json(balance.plant()), "units", units));
        }
        return json;
    }

    private static Map<String, Object> json(MassBalance.Account account) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("in", account.in());
        json.put("out", account.out());
        json.put("declared", account.declared());
        json.put("stored", account.stored());
        json.put("residual", account.residual());
        return json;
    }

    /** One table for the whole plant, with a column for each property. */
    void printPlant(PrintWriter out) {
        if (balances.isEmpty()) {
            return;
        }
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of("balance, kg/d"), balances.stream().map(MassBalance::property))
                        .toList());
        addRow(table, "in", MassBalance.Account::in);
        balances.stream()
                .flatMap(balance -> balance.plant().declared().keySet().stream()
                        .filter(name -> shown(balance.plant().declared().getOrDefault(name, 0.0), balance) != 0))
                .distinct()
                .forEach(name ->
                        addRow(table, name, account -> account.declared().getOrDefault(name, 0.0)));
        addRow(table, "out", MassBalance.Account::out);
        if (balances.stream().anyMatch(balance -> balance.plant().stored() != 0)) {
            addRow(table, "stored", MassBalance.Account::stored);
        }
        addRow(table, "residual", MassBalance.Account::residual);
        out.println();
        table.print(out);
    }

    private void addRow(TextTable table, String name, ToDoubleFunction<MassBalance.Account> figure) {
        table.row(Stream.<Object>concat(
                        Stream.of(name),
                        balances.stream().map(balance -> shown(figure.applyAsDouble(balance.plant()), balance)))
                .toList());
    }

    /** A table for each property, with a row for each unit that does more than join or divide. */
    void printUnits(PrintWriter out) {
        Set<UnitType> junctions = EnumSet.of(UnitType.MIXER, UnitType.SPLITTER, UnitType.BYPASS, UnitType.PUMP);
        for (MassBalance balance : balances) {
            TextTable table = new TextTable()
                    .row(List.of("kg " + balance.property() + "/d", "in", "out", "residual", "declared"));
            balance.units().forEach((unit, account) -> {
                if (!junctions.contains(Ordered.get(plant.units(), unit).type())) {
                    String declared = account.declared().entrySet().stream()
                            .filter(term -> shown(term.getValue(), balance) != 0)
                            .map(term -> term.getKey() + " " + Numbers.rounded(term.getValue(), 5))
                            .collect(Collectors.joining("; "));
                    table.row(List.of(unit, account.in(), account.out(), shown(account.residual(), balance), declared));
                }
            });
            out.println();
            table.print(out);
        }
    }

    /** Leaves out the noise of the arithmetic. */
    static double shown(double value, MassBalance balance) {
        return Math.abs(value) < 1e-9 * Math.abs(balance.plant().in()) ? 0 : value;
    }
}
