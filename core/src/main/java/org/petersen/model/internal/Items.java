package org.petersen.model.internal;

import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;

/** Items as messages speak of them. */
public final class Items {
    private Items() {}

    /** "a model", "an interface" or "a plant". */
    public static String kind(Item item) {
        return item instanceof Model ? "a model" : item instanceof Interface ? "an interface" : "a plant";
    }
}
