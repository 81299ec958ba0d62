package org.petersen.derive.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** The space that some vectors span. Unlike a factorisation, it takes them in the caller's order of preference. */
final class Span {
    private static final double TOLERANCE = 1e-8;

    private final List<RealVector> basis = new ArrayList<>();

    /** Adds a vector, and says whether the span grew. */
    boolean add(double[] vector) {
        RealVector rest = outside(vector);
        return rest.getNorm() > TOLERANCE && basis.add(rest.unitVector());
    }

    boolean contains(double[] vector) {
        return distance(vector) <= TOLERANCE;
    }

    /** The sine of the angle between the vector and the span. */
    double distance(double[] vector) {
        return outside(vector).getNorm();
    }

    int rank() {
        return basis.size();
    }

    /** Of the things that the coordinates stand for, those whose axis is not in the span. */
    <T> List<T> missing(List<T> axes) {
        return IntStream.range(0, axes.size())
                .filter(axis -> !contains(IntStream.range(0, axes.size())
                        .mapToDouble(i -> i == axis ? 1 : 0)
                        .toArray()))
                .mapToObj(axes::get)
                .toList();
    }

    private RealVector outside(double[] vector) {
        RealVector rest = new ArrayRealVector(vector);
        if (rest.getNorm() > 0) {
            rest.unitize();
        }
        // Twice, since one pass of Gram-Schmidt loses the orthogonality of nearly dependent vectors.
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(known -> rest.combineToSelf(1, -rest.dotProduct(known), known));
        }
        return rest;
    }
}
