package org.petersen.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Names as users write them, and as messages quote them. */
public final class Names {
    private static final int LISTED = 12;
    private static final int LONGEST = 100;
    private static final int QUOTED = 200;

    private Names() {}

    /** The name without case and separators, so that {@code SNH}, {@code s_nh} and {@code S,NH} agree. */
    public static String bare(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }

    /** As much of a user's text as a message should quote. */
    public static String shortened(String text) {
        return text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    }

    /** Such as "COD, N and charge". */
    public static String listed(Collection<String> words) {
        List<String> list = List.copyOf(words);
        int last = list.size() - 1;
        return last < 1 ? String.join("", list) : String.join(", ", list.subList(0, last)) + " and " + list.get(last);
    }

    /** The name itself, or else the first of name_2, name_3 and so on that is not taken. It is taken from then on. */
    public static String claim(String name, Set<String> taken) {
        String free = name;
        for (int n = 2; !taken.add(free); n++) {
            free = name + "_" + n;
        }
        return free;
    }

    /** A sentence to end a message with, after a space: the nearest known name, else a short list of them all. */
    public static String hint(String name, Collection<String> known) {
        String wanted = bare(name);
        int slips = Math.max(1, wanted.length() / 4);
        Optional<String> nearest = known.stream()
                .filter(candidate ->
                        wanted.length() <= LONGEST && Math.abs(bare(candidate).length() - wanted.length()) <= slips)
                .min(Comparator.comparingInt(candidate -> distance(wanted, bare(candidate))))
                .filter(candidate -> distance(wanted, bare(candidate)) <= slips);
        if (nearest.isPresent()) {
            return " Did you mean '" + nearest.get() + "'?";
        }
        return known.isEmpty() || known.size() > LISTED ? "" : " Choose from: " + String.join(", ", known) + ".";
    }

    /** The number of edits between two words, where swapping two neighbours is one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
