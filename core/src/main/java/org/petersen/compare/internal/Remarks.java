package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.internal.Names;
import org.petersen.model.Model;

/** What there is to say about completing one model. */
final class Remarks {
    private final String source;
    private final List<Finding> all = new ArrayList<>();

    Remarks(Model model) {
        source = model.about().source();
    }

    void add(Severity severity, String kind, String text) {
        add(new Finding(
                severity,
                kind,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                source + ": " + text + "."));
    }

    /** Says nothing if there are no subjects. */
    void list(Severity severity, String kind, String lead, Collection<String> subjects, String tail) {
        if (!subjects.isEmpty()) {
            add(severity, kind, lead + Names.listed(subjects) + tail);
        }
    }

    void add(Finding finding) {
        all.add(finding);
    }

    List<Finding> all() {
        return all;
    }
}
