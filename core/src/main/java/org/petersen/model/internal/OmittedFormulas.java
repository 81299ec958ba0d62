package org.petersen.model.internal;

import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Model;
import org.petersen.model.Part;

/** The original of a model that knows the formulas behind {@link Model#omissions}, so that they can be compared. */
public interface OmittedFormulas extends About.Original {
    /** The kind of the part that is an event's condition. */
    String TRIGGER = "trigger";

    /** The kind of the part that an algebraic rule holds at 0. */
    String ZERO = "zero";

    /**
     * For each omission that has any, its formulas. A part's row is the id that it sets. A key that is no omission is
     * what the file implies by default.
     */
    Map<String, Map<Part, Expr>> byOmission();

    static Map<String, Map<Part, Expr>> of(Model model) {
        return model.about().original().orElse(null) instanceof OmittedFormulas known ? known.byOmission() : Map.of();
    }
}
