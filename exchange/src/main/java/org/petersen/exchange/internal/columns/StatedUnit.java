package org.petersen.exchange.internal.columns;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;

/**
 * A unit as a table's header has it, where case, dots and slashes cannot be relied on.
 *
 * @param kind what it measures; its own spelling if that is not known
 * @param basis what an amount is counted as, or empty
 * @param zero the value that stands for 0 in the other units of its kind
 */
record StatedUnit(String kind, String basis, double size, double zero) {
    private static final String TIME = "span of time";
    private static final String MASS = "mass per volume";
    private static final String MOLES = "moles per volume";
    private static final String FLOW = "volume per time";
    private static final String TEMPERATURE = "temperature in degrees";
    private static final String NUMBER = "pure number";

    private static final double GALLON = 3.785411784;
    private static final Map<String, Double> SECONDS = Map.of(
            "s|secs?|seconds?|sek|sekunden?", 1.0,
            "mins?|minute[sn]?", 60.0,
            "h|hrs?|hours?|std|stunden?|heures?|horas?", 3600.0,
            "d|days?|j|jours?|tage?", 86400.0,
            "wk|weeks?", 604800.0);
    private static final Map<String, Double> LITRES = Map.of(
            "l|lit(er|re)s?", 1.0,
            "m3|cbm|kl", 1e3,
            "megal", 1e6,
            "(us)?gal(lons?)?", GALLON,
            "mgal", 1e6 * GALLON,
            "ft3", 28.316846592);
    private static final Map<String, String> SHORT = Map.of(
            "mgd", "mgald", "gpd", "gald", "gpm", "galmin", "cfs", "ft3s", "mld", "megald", "lps", "ls", "cmd", "m3d",
            "ppm", "mgl");
    private static final Map<String, Double> PREFIXES = Map.of("u", 1.0, "m", 1e3, "", 1e6, "k", 1e9);
    private static final Pattern CONCENTRATION =
            Pattern.compile("([umk]?)(g|moles?|mol|eq|val)(.*?)(?:per)?(m3|l|lit(?:er|re))1?");
    /** The basis at the end, as in mg/l as N. */
    private static final Pattern TRAILING = Pattern.compile("(?i)^([^/]+)(/ ?(?:m\\^?3|l)) +(?:as +)?(\\w.*)$");
    /** Only a capital M after a prefix, or alone, is molar. */
    private static final Pattern MOLAR = Pattern.compile("^\\W*([um]?)M\\W*$");
    /** Alkalinity as calcium carbonate or as bicarbonate, in g per mol of charge. */
    private static final Map<String, Double> EQUIVALENTS = Map.of("caco3", 50.043, "hco3", 61.017);

    static StatedUnit of(String text) {
        if (text.length() > Limits.UNIT_CHARACTERS) {
            return new StatedUnit("?", "", 1, 0);
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u03bc', 'u')
                .replace("%", "percent")
                .replace("\u2030", "permille")
                .replaceFirst("(?i)(?<![a-z])dm\\^?[-\u2212]?3", "l")
                .replaceFirst("^\\W*M[Ll](?=[/ .])", "megal");
        String bare = Names.bare(
                MOLAR.matcher(TRAILING.matcher(plain).replaceFirst("$1 $3$2")).replaceFirst("$1mol/l"));
        // A milligram a day is no million gallons, nor a millilitre a megalitre.
        bare = plain.contains("/") ? bare : SHORT.getOrDefault(bare, bare);
        return simple(bare, plain).orElseGet(() -> new StatedUnit(Names.bare(plain), "", 1, 0));
    }

    private static Optional<StatedUnit> simple(String bare, String plain) {
        if (bare.matches("1?|dimensionless|none|percent")) {
            return Optional.of(new StatedUnit(NUMBER, "", bare.equals("percent") ? 1 : 100, 0));
        }
        String scale = bare.replaceFirst("^(deg(rees?)?|grad|o)", "");
        if (scale.matches("c|celsius|k|kelvin|f|fahrenheit")) {
            char letter = scale.charAt(0);
            return Optional.of(new StatedUnit(
                    TEMPERATURE, "", letter == 'f' ? 5 : 9, letter == 'k' ? 273.15 : letter == 'f' ? 32 : 0));
        }
        return lookUp(SECONDS, bare)
                .filter(seconds -> !plain.contains("/"))
                .map(seconds -> new StatedUnit(TIME, "", seconds, 0))
                .or(() -> flow(bare))
                .or(() -> concentration(bare));
    }

    private static Optional<StatedUnit> flow(String bare) {
        for (int cut = 1; cut < Math.min(bare.length(), 10); cut++) {
            String time = bare.substring(cut).replaceAll("^per|1$", "");
            Optional<StatedUnit> flow = lookUp(LITRES, bare.substring(0, cut))
                    .flatMap(litres -> lookUp(SECONDS, time)
                            .map(seconds -> new StatedUnit(FLOW, "", litres * 86400 / seconds, 0)));
            if (flow.isPresent()) {
                return flow;
            }
        }
        return Optional.empty();
    }

    private static Optional<StatedUnit> concentration(String bare) {
        Matcher match = CONCENTRATION.matcher(bare);
        if (!match.matches()) {
            return Optional.empty();
        }
        // Oxygen demand is counted in oxygen, and ammonium-N is nitrogen.
        String basis = match.group(3)
                .replaceFirst("^as", "")
                .replaceFirst("^(nh[34x]?|no[23x]?)n$|^n(nh4|no3)$", "n")
                .replaceFirst("^po4p$", "p")
                .replaceFirst("^(o2|csb|dco|dqo)$", "cod")
                .replaceFirst("^tss$", "ss");
        double size =
                PREFIXES.getOrDefault(match.group(1), 1.0) * (match.group(4).equals("m3") ? 1 : 1e3);
        boolean mass = match.group(2).equals("g");
        return Optional.of(
                mass && EQUIVALENTS.containsKey(basis)
                        ? new StatedUnit(MOLES, "hco3", size / EQUIVALENTS.getOrDefault(basis, 1.0), 0)
                        : new StatedUnit(mass ? MASS : MOLES, basis, size, 0));
    }

    private static Optional<Double> lookUp(Map<String, Double> sizes, String bare) {
        return sizes.entrySet().stream()
                .filter(size -> bare.matches(size.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Whether a cell is surely a unit, and no name. */
    static boolean isUnit(String cell) {
        return !cell.isEmpty() && of(cell).isKnown();
    }

    /** Whether a cell says nothing, as a dash does. */
    static boolean isNone(String cell) {
        return cell.matches("[\\s\\-\u2013\u2014()\\[\\]]*+");
    }

    private boolean isKnown() {
        return Set.of(TIME, MASS, MOLES, FLOW, TEMPERATURE, NUMBER).contains(kind);
    }

    /** Whether values in it are those in the other unit as they stand. */
    boolean isSame(StatedUnit other) {
        return size == other.size && zero == other.zero;
    }

    /** Empty if it measures something else: mg NH4/l is not mg N/l, so a basis that is stated must agree too. */
    Optional<DoubleUnaryOperator> into(StatedUnit other) {
        if (!kind.equals(other.kind) || !(basis.isEmpty() || basis.equals(other.basis))) {
            return Optional.empty();
        }
        return Optional.of(isSame(other) ? value -> value : value -> (value - zero) * size / other.size + other.zero);
    }
}
