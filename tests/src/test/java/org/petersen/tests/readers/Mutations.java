package org.petersen.tests.readers;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Random damage to a file: to its words, its lines and its bytes. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("\"[^\"\n]*\"|[\\w.+-]+");

    private Mutations() {}

    static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    static byte[] of(byte[] original, List<String> words, Random random) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            List<MatchResult> found = WORD.matcher(text.toString()).results().toList();
            int kind = random.nextInt(found.isEmpty() ? 5 : 12);
            int lineStart = text.lastIndexOf("\n", at) + 1;
            int lineEnd = Math.max(lineStart, text.indexOf("\n", lineStart) + 1);
            switch (kind) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, at + 1 + random.nextInt(random.nextBoolean() ? 4 : text.length()));
                case 2 -> text.insert(at, pick(random, words));
                case 3 -> text.delete(lineStart, lineEnd);
                case 4 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
                default -> {
                    MatchResult word = pick(random, found);
                    text.replace(
                            word.start(),
                            word.end(),
                            kind < 7 ? pick(random, found).group() : pick(random, words));
                }
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
