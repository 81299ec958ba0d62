package org.petersen.exchange.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** What MATLAB and Octave share. Where they would turn complex, a function of the template gives NaN. */
final class MatlabLanguage implements Language {
    private static final Pattern RESERVED = Pattern.compile(
            "break|case|catch|classdef|continue|do|else|elseif|for|function|global|if|otherwise|parfor|persistent"
                    + "|return|spmd|switch|try|until|while|arguments|enumeration|events|methods|properties|unwind_protect"
                    + "|unwind_protect_cleanup|end(_try_catch|_unwind_protect|arguments|classdef|enumeration|events|for"
                    + "|function|if|methods|parfor|properties|spmd|switch|while)?|ans|n?argin|nargout|varargin|varargout"
                    + "|Inf|NaN|zeros|double|abs|floor|ceil|exp|a?(sin|cos|tan)h?|real_.*"
                    + "|choose|remainder|gamma_of_next|compressed");

    @Override
    public String extension() {
        return "m";
    }

    @Override
    public boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    @Override
    public boolean findsRoots() {
        return false;
    }

    @Override
    public String number(double value) {
        return Texts.real(value, "Inf", "NaN").replaceFirst("\\.0$", "");
    }

    @Override
    public String string(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** The space keeps it from opening a block or a test. */
    @Override
    public String comment(String text) {
        return "% " + text;
    }

    @Override
    public String sign(Op op) {
        return switch (op) {
            case AND -> "&&";
            case OR -> "||";
            case NOT -> "~";
            default -> "~=";
        };
    }

    @Override
    public Optional<String> powerSign(Expr power) {
        Expr base = power.arg(0);
        Expr exponent = power.arg(1);
        boolean real = (base.isNumber() && base.value() > 0)
                || (exponent.isNumber() && Math.abs(exponent.value()) < 1e6 && exponent.value() % 1 == 0);
        return real ? Optional.of("^") : Optional.empty();
    }

    @Override
    public String function(Op op) {
        return switch (op) {
            case POW, SQRT, LN, LOG10, ASIN, ACOS, ACOSH, ATANH -> "real_" + Texts.function(op);
            case REM -> "remainder";
            case FACTORIAL -> "gamma_of_next";
            default -> Texts.function(op);
        };
    }

    @Override
    public String choice(String condition, String then, String otherwise) {
        return "choose(" + condition + ", " + then + ", " + otherwise + ")";
    }

    @Override
    public String numberOf(String truth) {
        return "double(" + truth + ")";
    }

    @Override
    public int origin() {
        return 1;
    }

    @Override
    public String element(String array, int place) {
        return array + "(" + (place + 1) + ")";
    }

    @Override
    public String assignment(String target, List<String> lines) {
        return target + " = " + String.join(" ...\n        ", lines) + ";";
    }

    @Override
    public String row(List<String> cells) {
        return String.join(", ", cells) + ";";
    }

    @Override
    public String continuation() {
        return " ...";
    }
}
