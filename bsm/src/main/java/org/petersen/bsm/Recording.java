package org.petersen.bsm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.TimeSeries;

/** The course of chosen variables, a row for each sample. */
final class Recording {
    private final Simulation simulation;
    private final List<String> variables;
    private final Probe probe;

    Recording(Session session, List<String> variables) {
        this.simulation = session.simulation;
        this.variables = variables;
        this.probe = session.probe(variables);
    }

    /** The rows with one more, of this moment. */
    Rows take(Rows rows) {
        double[] row = new double[variables.size() + 1];
        simulation.read(probe, row);
        row[variables.size()] = simulation.time();
        return rows.plus(row);
    }

    TimeSeries series(Rows rows) {
        Map<String, double[]> named = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            named.put(variables.get(i), rows.column(i));
        }
        return new TimeSeries(rows.column(variables.size()), named);
    }
}
