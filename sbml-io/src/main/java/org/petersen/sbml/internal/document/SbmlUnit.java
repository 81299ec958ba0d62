package org.petersen.sbml.internal.document;

import java.util.List;
import org.petersen.sbml.internal.xml.Grammar;

/** A unit definition: the product of its factors. */
public record SbmlUnit(Meta meta, List<Factor> factors) implements SbmlElement {
    /** The base units of Level 3, which no definition may have as its id. */
    public static final List<String> KINDS = Grammar.list("""
            ampere avogadro becquerel candela coulomb dimensionless farad gram gray henry hertz item joule katal kelvin
            kilogram litre lumen lux metre mole newton ohm pascal radian second siemens sievert steradian tesla volt watt
            weber""");

    public SbmlUnit {
        factors = List.copyOf(factors);
    }

    /** (multiplier * 10^scale * kind)^exponent. */
    public record Factor(Meta meta, String kind, double exponent, int scale, double multiplier) implements SbmlElement {
        public static Factor of(String kind, double exponent) {
            return new Factor(Meta.NONE, kind, exponent, 0, 1);
        }

        /** Without notes and the like, for comparing. */
        public Factor bare() {
            return new Factor(Meta.NONE, kind, exponent, scale, multiplier);
        }
    }
}
