package org.petersen.bsm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.solve.Probe;
import org.petersen.solve.Simulation;
import org.petersen.system.TimeSeries;

/** The course of chosen variables, a row for each sample. */
final class Recording {
    private final Simulation simulation;
    private final List<String> variables;
    private final Probe probe;
    private final double[] row;
    private final double[] times;
    private final double[][] columns;
    private int rows;

    Recording(Session session, List<String> variables, int samples) {
        this.simulation = session.simulation;
        this.variables = variables;
        this.probe = session.probe(variables);
        this.row = new double[variables.size()];
        this.times = new double[samples];
        this.columns = new double[variables.size()][samples];
    }

    void take() {
        simulation.read(probe, row);
        for (int i = 0; i < row.length; i++) {
            columns[i][rows] = row[i];
        }
        times[rows++] = simulation.time();
    }

    TimeSeries series() {
        Map<String, double[]> named = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            named.put(variables.get(i), columns[i]);
        }
        return new TimeSeries(times, named);
    }
}
