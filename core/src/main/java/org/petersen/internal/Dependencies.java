package org.petersen.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The order in which things that need each other can be worked out, by Tarjan's algorithm without recursion. */
public final class Dependencies<T> {
    private final Function<T, ? extends Collection<T>> needs;
    private final Map<T, Visit<T>> visits = new HashMap<>();
    private final Deque<Visit<T>> open = new ArrayDeque<>();
    private final List<List<T>> groups = new ArrayList<>();

    private Dependencies(Function<T, ? extends Collection<T>> needs) {
        this.needs = needs;
    }

    /**
     * The roots and all that they need, each after what it needs. Items that need each other in a circle share a group;
     * every other item has a group of its own.
     */
    public static <T> List<List<T>> groups(Collection<T> roots, Function<T, ? extends Collection<T>> needs) {
        Dependencies<T> search = new Dependencies<>(needs);
        for (T root : roots) {
            if (!search.visits.containsKey(root)) {
                search.explore(root);
            }
        }
        return search.groups;
    }

    /** Whether one of the {@link #groups} is a circle. One item that needs itself is. */
    public static <T> boolean isCircle(List<T> group, Function<T, ? extends Collection<T>> needs) {
        return group.size() > 1 || needs.apply(group.get(0)).contains(group.get(0));
    }

    private void explore(T root) {
        Deque<Visit<T>> path = new ArrayDeque<>();
        path.push(enter(root));
        while (!path.isEmpty()) {
            Visit<T> visit = path.element();
            if (visit.pending.hasNext()) {
                T next = visit.pending.next();
                Visit<T> known = visits.get(next);
                if (known == null) {
                    path.push(enter(next));
                } else if (!known.grouped) {
                    visit.lowest = Math.min(visit.lowest, known.index);
                }
                continue;
            }
            path.pop();
            if (visit.lowest == visit.index) {
                close(visit.index);
            } else {
                path.element().lowest = Math.min(path.element().lowest, visit.lowest);
            }
        }
    }

    private Visit<T> enter(T item) {
        Visit<T> visit = new Visit<>(item, visits.size(), needs.apply(item).iterator());
        visits.put(item, visit);
        open.push(visit);
        return visit;
    }

    private void close(int from) {
        List<T> group = new ArrayList<>();
        while (!open.isEmpty() && open.element().index >= from) {
            Visit<T> member = open.pop();
            member.grouped = true;
            group.add(member.item);
        }
        Collections.reverse(group);
        groups.add(group);
    }

    private static final class Visit<T> {
        final T item;
        final int index;
        final Iterator<T> pending;
        int lowest;
        boolean grouped;

        Visit(T item, int index, Iterator<T> pending) {
            this.item = item;
            this.index = index;
            this.pending = pending;
            this.lowest = index;
        }
    }
}
