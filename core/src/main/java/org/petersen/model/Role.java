package org.petersen.model;

import java.util.Locale;

/** What a quantity means to a unit process or a criterion, which never know it by its id. */
public enum Role {
    OXYGEN,
    BIOMASS,
    /** The readily degradable substrate, as which external carbon is dosed. */
    SUBSTRATE,
    AMMONIUM,
    NITRATE,
    DINITROGEN,
    ALKALINITY,
    /** The composite that settles and is thickened, in g/m3. */
    SOLIDS,
    /** The parameter that a tank sets to its temperature, in {@code degC} or, if that is its unit, {@code K}. */
    TEMPERATURE,
    /** The parameter that a tank sets to its oxygen transfer coefficient, in 1/d. */
    AERATION,
    /** An input of an interface that is often not measured, and is 0 in a table without it. */
    OPTIONAL;

    /** As files write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
