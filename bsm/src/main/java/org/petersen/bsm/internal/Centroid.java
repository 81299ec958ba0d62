package org.petersen.bsm.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The centroid of output sets that are each cut off at a strength, taken on 101 points as MATLAB does. The sets do not
 * overlap, so each adds its own area and moment, and these are linear in the strength between two memberships.
 */
final class Centroid {
    private static final int POINTS = 101;

    private final CutSet[] sets;
    private final double middle;

    Centroid(List<FuzzySet> outputs) {
        double from = outputs.get(0).left();
        double to = outputs.get(outputs.size() - 1).right();
        List<Double> points = IntStream.range(0, POINTS)
                .mapToObj(k -> from + (to - from) * k / (POINTS - 1))
                .toList();
        sets = outputs.stream().map(set -> new CutSet(set, points)).toArray(CutSet[]::new);
        middle = (from + to) / 2;
    }

    int size() {
        return sets.length;
    }

    /** The middle of the range if every strength is 0. */
    double of(double[] strengths) {
        double area = 0;
        double moment = 0;
        for (int i = 0; i < sets.length; i++) {
            double strength = strengths[i];
            if (strength > 0) {
                CutSet set = sets[i];
                int found = Arrays.binarySearch(set.memberships, strength);
                int below = found < 0 ? -found - 1 : found;
                area += set.areaBelow[below] + strength * (set.memberships.length - below);
                moment += set.momentBelow[below] + strength * set.placesAbove[below];
            }
        }
        return area > 0 ? moment / area : middle;
    }

    /** The points inside a set by rising membership, with running sums over those below a cut and those above it. */
    private static final class CutSet {
        final double[] memberships;
        final double[] areaBelow;
        final double[] momentBelow;
        final double[] placesAbove;

        CutSet(FuzzySet set, List<Double> points) {
            double[] inside = points.stream()
                    .filter(point -> set.membership(point) > 0)
                    .sorted(Comparator.comparingDouble(set::membership))
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            int n = inside.length;
            memberships = Arrays.stream(inside).map(set::membership).toArray();
            areaBelow = new double[n + 1];
            momentBelow = new double[n + 1];
            placesAbove = new double[n + 1];
            for (int k = 0; k < n; k++) {
                areaBelow[k + 1] = areaBelow[k] + memberships[k];
                momentBelow[k + 1] = momentBelow[k] + memberships[k] * inside[k];
                placesAbove[n - k - 1] = placesAbove[n - k] + inside[n - k - 1];
            }
        }
    }
}
