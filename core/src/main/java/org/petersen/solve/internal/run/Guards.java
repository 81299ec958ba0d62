package org.petersen.solve.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.system.Guard;

/** Checks a run's guards. */
final class Guards {
    private static final String STEADY = "at the steady state";

    private final Memory memory;
    private final List<Guard> guards;
    private final Memory.Evaluator tests;
    private final double[] violated;
    private final boolean[] warned;
    private final List<String> warnings = new ArrayList<>();

    Guards(Memory memory) {
        this.memory = memory;
        guards = memory.equations.system().guards();
        tests = memory.bind(memory.equations.guards());
        violated = new double[guards.size()];
        warned = new boolean[guards.size()];
    }

    void check() {
        check(null, true);
    }

    void checkSteady() {
        check(STEADY, true);
    }

    /** For a state that is no result, and so gives no warning. */
    void checkFatal() {
        check(null, false);
    }

    private void check(@Nullable String moment, boolean warn) {
        if (violated.length == 0) {
            return;
        }
        memory.load();
        tests.run(violated);
        for (int i = 0; i < violated.length; i++) {
            if (violated[i] != 0 && !warned[i] && (warn || guards.get(i).fatal())) {
                report(i, moment == null ? Failures.moment(memory) : moment);
            }
        }
    }

    private void report(int index, String moment) {
        Guard guard = guards.get(index);
        String found = Numbers.rounded(memory.evaluate(guard.value()));
        String message = (guard.subject() + " (" + found + " " + moment + "). " + guard.advice()).strip();
        if (guard.fatal()) {
            throw new InputException(memory.equations.system().name() + ": " + message);
        }
        warned[index] = true;
        warnings.add(message);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void note(Notes notes) {
        notes.of(warned);
        notes.of(warnings);
    }
}
