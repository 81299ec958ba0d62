package org.petersen.solve.internal.run;

import java.util.Arrays;

/**
 * The coefficients of a Rosenbrock method, in the form that needs no product with the Jacobian (Hairer and Wanner, Solving
 * Ordinary Differential Equations II, section IV.7):
 *
 * <pre>(M / (gamma h) - J) u[i] = f(t + times[i] h, y + sum a[i][j] u[j]) + M sum c[i][j] u[j] / h + drifts[i] h df/dt</pre>
 */
final class Tableau {
    /** Rang and Angermann (2005), order 3(2). A W-method: it keeps its order whatever stands in for the Jacobian. */
    static final Tableau ROS34PW2 = transformed(
            3,
            0.435866521508459,
            new double[][] {{}, {0.871733043016918}, {0.844570600153694, -0.112990642364842}, {0, 0, 1}},
            new double[][] {
                {},
                {-0.871733043016918},
                {-0.903380570130441, 0.0541806723880953},
                {0.242123807060953, -1.22325058390451, 0.545260255335102}
            },
            new double[] {0.242123807060953, -1.22325058390451, 1.5452602553351, 0.435866521508459},
            new double[] {0.378109031453694, -0.0960422922124232, 0.5, 0.21793326075423});

    /** Hairer and Wanner's RODAS, order 4(3), also for constraints. It needs the exact Jacobian. */
    static final Tableau RODAS4 = new Tableau(
            4,
            0.25,
            new double[][] {
                {},
                {1.544},
                {0.9466785280815826, 0.2557011698983284},
                {3.314825187068521, 2.896124015972201, 0.9986419139977817},
                {1.221224509226641, 6.019134481288629, 12.53708332932085, -0.687886036105895},
                {1.221224509226641, 6.019134481288629, 12.53708332932085, -0.687886036105895, 1}
            },
            new double[][] {
                {},
                {-5.6688},
                {-2.430093356833875, -0.2063599157091915},
                {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
                {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616},
                {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
            },
            new double[] {1.221224509226641, 6.019134481288629, 12.53708332932085, -0.687886036105895, 1, 1},
            new double[] {0, 0, 0, 0, 0, 1});

    final int order;
    final double gamma;
    final double[][] a;
    final double[][] c;

    /** The weights of the stages in the step, and in the estimate of its error. */
    final double[] weights;

    final double[] errors;
    final double[] times;
    final double[] drifts;

    private Tableau(int order, double gamma, double[][] a, double[][] c, double[] weights, double[] errors) {
        this.order = order;
        this.gamma = gamma;
        this.a = a;
        this.c = c;
        this.weights = weights;
        this.errors = errors;
        // The time is a state with the derivative 1.
        times = new double[weights.length];
        drifts = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            drifts[i] = gamma;
            for (int j = 0; j < i; j++) {
                drifts[i] += gamma * c[i][j] * drifts[j];
                times[i] += a[i][j] * drifts[j];
            }
            times[i] = Math.min(1, times[i]);
        }
    }

    /** From the form in which methods are published. */
    private static Tableau transformed(
            int order, double gamma, double[][] alpha, double[][] gammas, double[] b, double[] embedded) {
        int stages = b.length;
        double[][] a = new double[stages][];
        double[][] c = new double[stages][];
        double[] difference = new double[stages];
        for (int i = 0; i < stages; i++) {
            a[i] = divide(alpha[i], gamma, gammas);
            c[i] = Arrays.stream(divide(gammas[i], gamma, gammas))
                    .map(x -> x / gamma)
                    .toArray();
            difference[i] = b[i] - embedded[i];
        }
        return new Tableau(order, gamma, a, c, divide(b, gamma, gammas), divide(difference, gamma, gammas));
    }

    /** A row times the inverse of the triangular matrix of the gammas. */
    private static double[] divide(double[] row, double gamma, double[][] gammas) {
        double[] result = row.clone();
        for (int j = row.length - 1; j >= 0; j--) {
            for (int i = j + 1; i < row.length; i++) {
                result[j] -= result[i] * gammas[i][j];
            }
            result[j] /= gamma;
        }
        return result;
    }
}
