package org.petersen.exchange.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** C99. The equations come before all headers but math.h and stddef.h, so only their macros are in the way. */
final class CLanguage implements Language {
    private static final Pattern RESERVED = Pattern.compile(
            "auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if|inline|int|long"
                    + "|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef|union|unsigned|void"
                    + "|volatile|while|asm|typeof|typeof_unqual|bool|true|false|nullptr|constexpr|alignas|alignof"
                    + "|static_assert|thread_local|linux|unix|i386|sun|WIN32|WIN64|WINNT|NULL|NAN|INFINITY|SNAN.*"
                    + "|HUGE.*|MAXFLOAT|DOMAIN|SING|OVERFLOW|UNDERFLOW|TLOSS|PLOSS|X_TLOSS|FP_.*|MATH_.*|NO_DRIVER"
                    + "|end_of_values_"
                    + "|math_errhandling|M_(E|LOG.*E|LN.*|PI|PI_.|._PI|._SQRTPI|SQRT.*)([fl].*)?"
                    + "|pow|fabs|fmod|floor|ceil|sqrt|exp|log|log10|a?(sin|cos|tan)h?");

    @Override
    public String extension() {
        return "c";
    }

    @Override
    public boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    @Override
    public String number(double value) {
        return Texts.real(value, "INFINITY", "NAN");
    }

    /** Octal escapes end after three digits, and keep question marks from forming trigraphs. */
    @Override
    public String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte code : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = code >= ' ' && "\"\\?".indexOf(code) < 0;
            literal.append(plain ? Character.toString(code) : String.format(Locale.ROOT, "\\%03o", code & 0xff));
        }
        return literal.append('"').toString();
    }

    @Override
    public String comment(String text) {
        return "/* " + text.replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ") + " */";
    }

    @Override
    public String sign(Op op) {
        return switch (op) {
            case AND -> "&&";
            case OR -> "||";
            case NOT -> "!";
            default -> "!=";
        };
    }

    @Override
    public Optional<String> powerSign(Expr power) {
        return Optional.empty();
    }

    @Override
    public String function(Op op) {
        return switch (op) {
            case ABS -> "fabs";
            case LN -> "log";
            case REM -> "fmod";
            default -> Texts.function(op);
        };
    }

    @Override
    public String choice(String condition, String then, String otherwise) {
        return "(" + condition + " ? " + then + " : " + otherwise + ")";
    }

    @Override
    public String numberOf(String truth) {
        return choice(truth, "1.0", "0.0");
    }

    @Override
    public String member(String name) {
        return "p->" + name;
    }

    @Override
    public String local(String name, boolean truth) {
        return (truth ? "const int " : "const double ") + name;
    }

    @Override
    public String assignment(String target, List<String> lines) {
        return target + " = " + String.join("\n        ", lines) + ";";
    }

    @Override
    public String row(List<String> cells) {
        return "{" + String.join(", ", cells) + "},";
    }

    @Override
    public String handle(String member) {
        return "AT(" + member + ")";
    }
}
