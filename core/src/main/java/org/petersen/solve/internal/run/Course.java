package org.petersen.solve.internal.run;

/** The way that the unknowns take during one step: a parabola through its ends. */
final class Course {
    final double[] bend;

    private final Memory memory;
    private final double[] end;
    private double to;

    Course(Memory memory, double[] end) {
        this.memory = memory;
        this.end = end;
        bend = new double[end.length];
    }

    void endsAt(double time) {
        to = time;
    }

    double value(int unknown, double time) {
        return time == to ? end[unknown] : at(unknown, part(time));
    }

    /** The value at the parabola's vertex if that lies between two times, and else at the first. */
    double turningValue(int unknown, double from, double until) {
        double vertex = 0.5 - 0.5 * (end[unknown] - memory.y[unknown]) / bend[unknown];
        return vertex > part(from) && vertex < part(until) ? at(unknown, vertex) : value(unknown, from);
    }

    /** How far into the step a time is, from 0 to 1. */
    double part(double time) {
        return (time - memory.time) / (to - memory.time);
    }

    private double at(int unknown, double part) {
        double start = memory.y[unknown];
        return start + part * (end[unknown] - start + (part - 1) * bend[unknown]);
    }

    /** Ends the step early. */
    void cutAt(double time) {
        for (int i = 0; i < end.length; i++) {
            end[i] = value(i, time);
        }
        to = time;
    }
}
