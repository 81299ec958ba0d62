package org.petersen.bsm.internal.sweep;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;

/** One of so many parts of a sweep, counted from 1. It has every {@code count}-th row, so that all parts take about as long. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    public static Shard parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (match.matches()) {
            Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new InputException("'" + text + "' is no shard. Write I/N with I from 1 to N, as in 3/8.");
    }

    /** The numbers of its rows, in a sweep of so many. */
    public List<Integer> rows(int total) {
        return IntStream.iterate(number, row -> row <= total, row -> row + count)
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
