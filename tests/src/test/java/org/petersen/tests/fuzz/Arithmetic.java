package org.petersen.tests.fuzz;

import java.util.Map;
import java.util.Random;

/**
 * Writes random formulas with no more brackets than a notation needs, and works out their values by itself.
 *
 * @param signFirst as in Excel and Level 1: a sign binds tighter than a power, and powers group from the left
 */
record Arithmetic(Random random, boolean signFirst) {
    static final Map<String, Double> VALUES = Map.of("a", 1.5, "b_2", -0.25, "Y_H", 3.0);
    private static final String[] ATOMS = {"a", "b_2", "Y_H", "2", "3", "0.5", ".25", "4.", "1e-1", "2E+0"};
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int ATOM = 5;

    /** The value is NaN if that of any part is not finite. */
    record Term(String text, int binding, double value) {
        Term {
            value = Double.isFinite(value) ? value : Double.NaN;
        }

        String within(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }
    }

    Term next(int depth) {
        if (depth == 0) {
            String atom = ATOMS[random.nextInt(ATOMS.length)];
            return new Term(atom, ATOM, VALUES.containsKey(atom) ? VALUES.get(atom) : Double.parseDouble(atom));
        }
        int sign = signFirst ? 4 : 3;
        int power = signFirst ? 3 : 4;
        Term a = next(depth - 1);
        Term b = next(random.nextInt(depth));
        if (random.nextBoolean()) {
            Term first = a;
            a = b;
            b = first;
        }
        return switch (random.nextInt(9)) {
            case 0 -> join(a.within(SUM), "+", b.within(PRODUCT), SUM, a.value + b.value);
            case 1 -> join(a.within(SUM), "-", b.within(PRODUCT), SUM, a.value - b.value);
            case 2 -> join(a.within(PRODUCT), "*", b.within(PRODUCT + 1), PRODUCT, a.value * b.value);
            case 3 -> join(a.within(PRODUCT), "/", b.within(PRODUCT + 1), PRODUCT, a.value / b.value);
            case 4, 5 ->
                join(
                        a.within(signFirst ? power : ATOM),
                        "^",
                        b.within(sign),
                        power,
                        Math.pow(a.value, b.value) + 0 * a.value * b.value);
            case 6 -> new Term("-" + a.within(sign), sign, -a.value);
            case 7 -> new Term("abs(" + a.text + ")", ATOM, Math.abs(a.value));
            default -> new Term("max(" + a.text + ", " + b.text + ")", ATOM, Math.max(a.value, b.value));
        };
    }

    private Term join(String left, String sign, String right, int binding, double value) {
        String blank = random.nextBoolean() ? " " : "";
        return new Term(left + blank + sign + blank + right, binding, value);
    }
}
