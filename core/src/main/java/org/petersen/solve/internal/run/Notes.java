package org.petersen.solve.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All that a run remembers, written down or read back. Each part of a run passes its fields through in one method that
 * serves both ways, {@code x = notes.of(x)}, so the two cannot get out of step. Once written, it never changes.
 */
public final class Notes {
    private final boolean writing;
    private final List<Object> objects;
    private double[] numbers;
    private int nextNumber;
    private int nextObject;

    /** For writing about so many numbers. */
    Notes(int capacity) {
        writing = true;
        objects = new ArrayList<>();
        numbers = new double[capacity];
    }

    /** For reading what the others hold. */
    Notes(Notes written) {
        writing = false;
        objects = written.objects;
        numbers = written.numbers;
    }

    double of(double value) {
        if (writing) {
            makeRoom(1);
            numbers[nextNumber] = value;
        }
        return numbers[nextNumber++];
    }

    /** For counts, which stay far below 2^53. */
    long of(long value) {
        return (long) of((double) value);
    }

    int of(int value) {
        return (int) of((double) value);
    }

    boolean of(boolean value) {
        return of(value ? 1 : 0) != 0;
    }

    void of(double[] values) {
        if (writing) {
            makeRoom(values.length);
            System.arraycopy(values, 0, numbers, nextNumber, values.length);
        } else {
            System.arraycopy(numbers, nextNumber, values, 0, values.length);
        }
        nextNumber += values.length;
    }

    void of(long[] values) {
        Arrays.setAll(values, i -> of(values[i]));
    }

    void of(int[] values) {
        Arrays.setAll(values, i -> of(values[i]));
    }

    void of(boolean[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = of(values[i]);
        }
    }

    /** The object is not copied, so it must never change. */
    @SuppressWarnings("unchecked") // It is read at the place where it was written.
    <T> T shared(T object) {
        if (writing) {
            objects.add(object);
        }
        return (T) objects.get(nextObject++);
    }

    /** The elements are not copied. */
    <T> void of(List<T> list) {
        List<T> noted = shared(List.copyOf(list));
        list.clear();
        list.addAll(noted);
    }

    private void makeRoom(int more) {
        if (nextNumber + more > numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * (nextNumber + more));
        }
    }
}
