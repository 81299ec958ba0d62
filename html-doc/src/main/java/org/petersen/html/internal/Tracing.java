package org.petersen.html.internal;

import java.util.Arrays;

/** Follows matter through a network from where it enters to where it leaves. A node mixes all that it receives. */
final class Tracing {
    private static final int MOST_ROUNDS = 10_000;

    private final int size;
    private final double[][] flow;

    Tracing(int size) {
        this.size = size;
        flow = new double[size][size];
    }

    /** A negative amount flows the other way. */
    void add(int from, int to, double amount) {
        flow[amount < 0 ? to : from][amount < 0 ? from : to] += Math.abs(amount);
    }

    /** What leaves a node less what reaches it: positive for a source. */
    double supply(int node) {
        return Arrays.stream(flow[node]).sum() - inflow(node);
    }

    /** How much of a source's supply ends at each node. */
    double[] ends(int source) {
        double[] ended = new double[size];
        double[] moving = new double[size];
        double[] passing = new double[size];
        double[] kept = new double[size];
        for (int node = 0; node < size; node++) {
            kept[node] = Math.max(-supply(node), 0);
            passing[node] = Arrays.stream(flow[node]).sum() + kept[node];
        }
        moving[source] = supply(source);
        double negligible = 1e-12 * moving[source];
        for (int round = 0; round < MOST_ROUNDS && Arrays.stream(moving).sum() > negligible; round++) {
            for (int node = 0; node < size; node++) {
                double share = passing[node] > 0 ? moving[node] / passing[node] : 0;
                moving[node] = 0;
                ended[node] += share * kept[node];
                for (int next = 0; next < size && share > 0; next++) {
                    moving[next] += share * flow[node][next];
                }
            }
        }
        return ended;
    }

    private double inflow(int node) {
        return Arrays.stream(flow).mapToDouble(row -> row[node]).sum();
    }
}
