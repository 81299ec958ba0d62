package org.petersen.exchange.internal.columns;

import java.util.List;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;

/**
 * Which of the sheets or variables of a file holds the table.
 *
 * @param topic what the table is for
 * @param stem the file's name without its extension
 */
record Choice(String source, String topic, String stem) {
    /** The only one, else that which is named as the topic or the file. Of several others, none is guessed at. */
    String among(List<String> names, String kind) {
        if (names.size() == 1) {
            return names.get(0);
        }
        if (names.isEmpty()) {
            throw new InputException(source + ": it has no " + kind + " with a table of numbers. Name another file.");
        }
        return Stream.of(topic, stem)
                .flatMap(
                        wanted -> names.stream().filter(name -> Names.bare(name).equals(Names.bare(wanted))))
                .findFirst()
                .orElseThrow(() -> new InputException(source + ": the " + kind + "s " + String.join(", ", names)
                        + " all hold numbers. Name the one to be read '" + topic + "', or save it alone."));
    }
}
