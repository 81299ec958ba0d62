package org.petersen.html;

import org.petersen.InputException;
import org.petersen.check.CheckReport;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;

/** A model or interface to document, with the result of its check. */
public record Page(Item item, CheckReport report) {
    public Page {
        if (!(item instanceof Model || item instanceof Interface)) {
            throw new InputException(item.about().source() + ": only a model or an interface has a page.");
        }
    }
}
