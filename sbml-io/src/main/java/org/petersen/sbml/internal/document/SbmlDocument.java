package org.petersen.sbml.internal.document;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.sbml.internal.xml.Xml;

/**
 * An SBML file.
 *
 * @param source where it was read from, as messages should name it
 * @param level that of the file. The content is in Level 3 terms whatever this is
 * @param meta of the {@code sbml} element, which holds the model definitions of {@code comp}
 * @param warnings what the reader assumed
 */
public record SbmlDocument(String source, Level level, Meta meta, SbmlModel model, List<String> warnings)
        implements SbmlElement {
    private static final Pattern PACKAGE =
            Pattern.compile("http://www\\.sbml\\.org/sbml/level3/version\\d+/(\\w+)/version\\d+");

    public SbmlDocument {
        warnings = List.copyOf(warnings);
    }

    public SbmlDocument withModel(SbmlModel other) {
        return new SbmlDocument(source, level, meta, other, warnings);
    }

    /** A copy with further warnings. */
    public SbmlDocument withWarnings(Collection<String> more) {
        return new SbmlDocument(
                source,
                level,
                meta,
                model,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Levels 1 and 2 are in seconds by default, which mostly means that nobody chose a unit. */
    public boolean choosesTimeUnit() {
        return level.level() == 3 || "time".equals(model.units().get("timeUnits"));
    }

    /** The name of the Level 3 package with that namespace, such as {@code comp}. */
    public static Optional<String> packageOf(String namespace) {
        Matcher match = PACKAGE.matcher(namespace);
        return match.matches() ? Optional.of(match.group(1)) : Optional.empty();
    }

    /** This document, unless it needs a package other than {@code comp}. */
    public SbmlDocument requireSupportedPackages() {
        for (String required : requiredPackages()) {
            if (!required.equals("comp")) {
                throw new InputException(
                        "the model needs the SBML package '" + required + "', which Petersen does not support.");
            }
        }
        return this;
    }

    /** The names of the packages without which, by the file's own word, its mathematics cannot be understood. */
    public List<String> requiredPackages() {
        return meta.foreign().attributes().stream()
                .filter(a -> a.name().equals("required") && Xml.isTrue(a.value()))
                .map(a -> packageOf(a.namespace()).orElse(a.namespace()))
                .toList();
    }
}
