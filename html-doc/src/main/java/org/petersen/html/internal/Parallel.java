package org.petersen.html.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Works through a list on all cores. */
public final class Parallel {
    private Parallel() {}

    /** The results in order. Of several failures the first in the list is thrown, so that a message does not vary. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return items.parallelStream().map(item -> attempt(item, work)).toList().stream()
                .map(Supplier::get)
                .toList();
    }

    private static <T, R> Supplier<R> attempt(T item, Function<T, R> work) {
        try {
            R result = work.apply(item);
            return () -> result;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }
}
