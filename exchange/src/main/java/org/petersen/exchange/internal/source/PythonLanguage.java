package org.petersen.exchange.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Python with NumPy. Every value is a NumPy scalar, since Python's own raise on 1/0 and have complex powers. */
final class PythonLanguage implements Language {
    private static final Pattern RESERVED = Pattern.compile(
            "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from"
                    + "|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|np|abs"
                    + "|vars|compressed");

    @Override
    public String extension() {
        return "py";
    }

    @Override
    public boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    @Override
    public String number(double value) {
        return Texts.real(value, "np.inf", "np.nan");
    }

    @Override
    public String string(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 127 && c != '"' && c != '\\'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\U%08x", c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    @Override
    public String comment(String text) {
        return "# " + text;
    }

    @Override
    public String sign(Op op) {
        return switch (op) {
            case AND -> "and";
            case OR -> "or";
            case NOT -> "not ";
            default -> "!=";
        };
    }

    @Override
    public Optional<String> powerSign(Expr power) {
        return Optional.of("**");
    }

    @Override
    public String function(Op op) {
        return switch (op) {
            case ABS, MIN, MAX, QUOTIENT, FACTORIAL -> Texts.function(op);
            case LN -> "np.log";
            case REM -> "np.fmod";
            case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH ->
                "np.arc" + Texts.function(op).substring(1);
            default -> "np." + Texts.function(op);
        };
    }

    @Override
    public String choice(String condition, String then, String otherwise) {
        return "number(" + then + " if " + condition + " else " + otherwise + ")";
    }

    @Override
    public String numberOf(String truth) {
        return "number(" + truth + ")";
    }

    @Override
    public String assignment(String target, List<String> lines) {
        return target + " = " + (lines.size() == 1 ? lines.get(0) : "(" + String.join("\n        ", lines) + ")");
    }

    @Override
    public String row(List<String> cells) {
        return "(" + String.join(", ", cells) + (cells.size() == 1 ? ",)," : "),");
    }
}
