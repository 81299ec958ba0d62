package org.petersen.check;

import java.util.List;
import org.petersen.model.Property;

/** The balances of one property, with a row for each process of the model. */
public record BalanceTable(Property property, List<Balance> rows) {
    public BalanceTable {
        rows = List.copyOf(rows);
    }
}
