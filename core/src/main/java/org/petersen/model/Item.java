package org.petersen.model;

/** Anything that a library or a file can hold: a model, an interface or a plant. Not for others to implement. */
public interface Item {
    About about();

    /**
     * A copy with one parameter or setting changed.
     *
     * @throws org.petersen.InputException if it has none of that id
     */
    Item with(String id, double value);
}
