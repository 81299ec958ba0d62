package org.petersen.check.internal;

import org.petersen.check.Severity;
import org.petersen.check.Verdict;

/**
 * The verdict on one balance, before its causes are sought.
 *
 * @param residual NaN where it has no value
 * @param point where the balance is open
 * @param text what follows the name of the process in a message; for one that was not checked, the reason
 */
record Judgement(Verdict verdict, double residual, Values point, String text) {
    Severity severity() {
        return switch (verdict) {
            case BROKEN, UNKNOWN -> Severity.ERROR;
            case ROUNDING, CLOSES_AT_GIVEN_VALUES, UNCHECKED -> Severity.WARNING;
            case CLOSES, EXCHANGE, DESCRIPTIVE -> Severity.NOTE;
        };
    }

    /** Whether the balance was put to the test. */
    boolean decided() {
        return verdict == Verdict.CLOSES || verdict == Verdict.ROUNDING || isOpen();
    }

    /** Whether a cause is to be sought. */
    boolean isOpen() {
        return verdict == Verdict.BROKEN || verdict == Verdict.CLOSES_AT_GIVEN_VALUES;
    }
}
