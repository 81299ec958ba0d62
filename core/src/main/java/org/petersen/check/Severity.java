package org.petersen.check;

import java.util.Locale;

/** How much a finding matters, worst first. Only an error fails a check. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    /** As reports write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
