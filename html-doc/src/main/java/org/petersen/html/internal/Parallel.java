package org.petersen.html.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.petersen.internal.Background;

/** Works through a list on all cores. The threads are new, so that what they write belongs to the caller's outputs. */
public final class Parallel {
    /** More pages than this at once cost more in memory than they save in time. */
    private static final int MOST_THREADS = 4;

    private Parallel() {}

    /** The results in order. Of several failures the first in the list is thrown, so that a message does not vary. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicInteger next = new AtomicInteger();
        Supplier<Map<Integer, Supplier<R>>> worker = () -> {
            Map<Integer, Supplier<R>> done = new TreeMap<>();
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                done.put(i, attempt(items.get(i), work));
            }
            return done;
        };
        int threads = Math.min(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS), items.size());
        List<Supplier<Map<Integer, Supplier<R>>>> others = Stream.generate(() -> Background.start(worker))
                .limit(Math.max(threads - 1, 0))
                .toList();
        Map<Integer, Supplier<R>> results = worker.get();
        others.forEach(other -> results.putAll(other.get()));
        return results.values().stream().map(Supplier::get).toList();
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
