package org.petersen.bsm.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.util.MathArrays;
import org.petersen.internal.Ordered;

/** The spread of each output over the drawn rows that did not fail, and its linear regression on the settings. */
public final class Summary {
    /** A standard deviation below this share of the mean is rounding. */
    private static final double CONSTANT = 1e-9;
    /** A regression needs so many more rows than settings. */
    private static final int SPARE_ROWS = 3;

    private final Map<String, double[]> factors = new LinkedHashMap<>();
    private final Map<String, double[]> outputs = new LinkedHashMap<>();
    private final int rows;
    private final Optional<Regression> regression;

    /** Of the values that are finite. Percentiles are interpolated linearly, as by default in R and NumPy. */
    public record Spread(
            int count, double mean, double sd, double min, double p5, double median, double p95, double max) {
        public boolean varies() {
            return sd > CONSTANT * Math.abs(mean);
        }
    }

    /**
     * What one setting does to one output.
     *
     * @param coefficient the standardised regression coefficient
     * @param error its standard error
     * @param significant whether it differs from 0 at the level of 5 %
     * @param rankCorrelation Spearman's
     */
    public record Effect(
            String setting, double coefficient, double error, boolean significant, double rankCorrelation) {}

    /** The effects, strongest first, and the share of the variance that they explain together. */
    public record Fit(double rSquared, List<Effect> effects) {}

    /** With the inverse of the settings' correlation matrix, which all outputs share. */
    private record Regression(RealMatrix settings, RealMatrix inverse, List<double[]> ranks) {}

    Summary(Map<String, double[]> factors, Map<String, double[]> outputs, int rows) {
        this.factors.putAll(factors);
        this.factors.values().removeIf(values -> !spread(values).varies());
        this.outputs.putAll(outputs);
        this.rows = rows;
        regression = rows < neededRows() || this.factors.isEmpty() ? Optional.empty() : regression();
    }

    /** Empty unless the rows were drawn, and are those of the whole sweep. */
    public static Optional<Summary> of(Manifest manifest, Collection<Line> lines) {
        List<Line> good = lines.stream().filter(Line::ok).toList();
        if (manifest.list(Manifest.FACTORS).isEmpty() || manifest.shard().count() > 1 || good.size() < 2) {
            return Optional.empty();
        }
        Map<String, double[]> factors = new LinkedHashMap<>();
        Map<String, double[]> outputs = new LinkedHashMap<>();
        manifest.list(Manifest.FACTORS).forEach(id -> factors.put(id, new double[good.size()]));
        manifest.list(Manifest.OUTPUTS).forEach(id -> outputs.put(id, new double[good.size()]));
        List<String> columns = manifest.columns();
        for (int row = 0; row < good.size(); row++) {
            List<String> cells = good.get(row).cells();
            for (int i = 0; i < columns.size(); i++) {
                double[] column = factors.getOrDefault(columns.get(i), outputs.get(columns.get(i)));
                if (column != null) {
                    column[row] = Line.number(cells.get(i));
                }
            }
        }
        manifest.list(Manifest.LOGARITHMIC)
                .forEach(id -> factors.put(
                        id,
                        Arrays.stream(Ordered.get(factors, id))
                                .map(StrictMath::log)
                                .toArray()));
        return Optional.of(new Summary(factors, outputs, good.size()));
    }

    private Optional<Regression> regression() {
        RealMatrix settings = new Array2DRowRealMatrix(
                factors.values().stream().map(StatUtils::normalize).toArray(double[][]::new), false);
        DecompositionSolver solver = new QRDecomposition(
                        settings.multiplyTransposed(settings).scalarMultiply(1.0 / (rows - 1)), 1e-10)
                .getSolver();
        return solver.isNonSingular()
                ? Optional.of(new Regression(
                        settings,
                        solver.getInverse(),
                        factors.values().stream().map(Summary::ranks).toList()))
                : Optional.empty();
    }

    private static double[] ranks(double[] values) {
        return StatUtils.normalize(new NaturalRanking().rank(values));
    }

    public int rows() {
        return rows;
    }

    /** The fewest rows with which there can be a {@link #fit}. */
    public int neededRows() {
        return factors.size() + SPARE_ROWS;
    }

    public Set<String> outputs() {
        return outputs.keySet();
    }

    public Spread spread(String output) {
        return spread(Ordered.get(outputs, output));
    }

    private static Spread spread(double[] values) {
        DescriptiveStatistics all = new DescriptiveStatistics(
                Arrays.stream(values).filter(Double::isFinite).toArray());
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(all.getValues());
        return new Spread(
                (int) all.getN(),
                all.getMean(),
                all.getStandardDeviation(),
                all.getMin(),
                percentile.evaluate(5),
                percentile.evaluate(50),
                percentile.evaluate(95),
                all.getMax());
    }

    /** Empty for an output that is constant or lacks values, and if the rows are too few. */
    public Optional<Fit> fit(String output) {
        Spread spread = spread(output);
        return regression
                .filter(found -> spread.varies() && spread.count() == rows)
                .map(found -> fit(found, Ordered.get(outputs, output)));
    }

    private Fit fit(Regression regression, double[] values) {
        double[] correlations = Arrays.stream(regression.settings.operate(StatUtils.normalize(values)))
                .map(sum -> sum / (rows - 1))
                .toArray();
        double[] coefficients = regression.inverse.operate(correlations);
        double explained = Math.min(1, MathArrays.linearCombination(coefficients, correlations));
        int freedom = rows - factors.size() - 1;
        double critical = new TDistribution(freedom).inverseCumulativeProbability(0.975);
        double[] ranks = ranks(values);
        List<Effect> effects = new ArrayList<>();
        for (String setting : factors.keySet()) {
            int i = effects.size();
            double error = Math.sqrt((1 - explained) / freedom * regression.inverse.getEntry(i, i));
            effects.add(new Effect(
                    setting,
                    coefficients[i],
                    error,
                    Math.abs(coefficients[i]) > critical * error,
                    MathArrays.linearCombination(regression.ranks.get(i), ranks) / (rows - 1)));
        }
        effects.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.coefficient)));
        return new Fit(explained, effects);
    }
}
