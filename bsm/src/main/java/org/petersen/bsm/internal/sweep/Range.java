package org.petersen.bsm.internal.sweep;

import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;

/** The values from which one setting is drawn, evenly on its scale. */
record Range(String id, double low, double high, Scale scale) {
    enum Scale {
        LINEAR,
        LOG,
        WHOLE;

        static Scale of(String word) {
            return switch (Names.bare(word)) {
                case "", "linear", "lin", "uniform" -> LINEAR;
                case "log", "logarithmic", "loguniform" -> LOG;
                case "whole", "integer", "int" -> WHOLE;
                default -> throw new InputException("there is no scale '" + word + "'. Choose linear, log or whole.");
            };
        }
    }

    Range {
        String span = "the range of " + id + " is " + Numbers.exact(low) + " to " + Numbers.exact(high);
        if (!(low < high)) {
            throw new InputException(span + ". Give the lower end first, and fix a single value with --set.");
        }
        if (scale == Scale.LOG && low <= 0) {
            throw new InputException(span + ", but a logarithmic scale needs values above 0.");
        }
        if (scale == Scale.WHOLE && (low != Math.rint(low) || high != Math.rint(high))) {
            throw new InputException(span + ", but on the scale 'whole' its ends must be whole numbers.");
        }
    }

    /** The value below which this share of the range lies. StrictMath gives every machine the same. */
    double at(double share) {
        double value = switch (scale) {
            case LINEAR -> low + share * (high - low);
            case LOG -> low * StrictMath.pow(high / low, share);
            case WHOLE -> Math.floor(low + share * (high - low + 1));
        };
        return Math.min(high, value);
    }
}
