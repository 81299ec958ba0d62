package org.petersen.html.internal;

import java.util.List;
import org.petersen.InputException;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;

/** The SBML that a page is made from. */
public final class ItemSbml {
    private ItemSbml() {}

    /** What Level 3 Version 2 cannot hold, such as a fast reaction, is among the omissions that the page lists. */
    public static String of(Item item) {
        try {
            return Sbml.toXml(item);
        } catch (InputException e) {
            if (item instanceof Model model && !model.omissions().isEmpty()) {
                return Sbml.toXml(model.toBuilder()
                        .about(model.about().withoutOriginal())
                        .omissions(List.of())
                        .build());
            }
            throw e;
        }
    }
}
