package org.petersen.bsm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.petersen.internal.Numbers;
import org.petersen.plant.Block;
import org.petersen.plant.internal.OnOff;
import org.petersen.plant.internal.Schedule;

/** The criteria see a run only at its samples. This finds what switches between them so that they get it wrong. */
final class Aliasing {
    private static final double TOLERATED = 0.02;
    private static final String ADVICE = " Set protocol.interval shorter, until the figures stay the same.";

    private final List<Supplier<Optional<String>>> checks = new ArrayList<>();

    Aliasing(List<Block> acting, Timetable timetable, Window window) {
        for (Block block : acting) {
            switch (block.type()) {
                case ON_OFF -> {
                    DoubleSupplier exact = window.growth(OnOff.daysOn(block));
                    DoubleSupplier sampled = window.mean(OnOff.state(block));
                    String subject = "the share of the time for which '" + block.id() + "' is on";
                    checks.add(() -> doubt(subject, exact.getAsDouble(), sampled.getAsDouble()));
                    DoubleSupplier cyclesADay = window.growth(OnOff.starts(block));
                    checks.add(() -> tooFast(block, 1 / cyclesADay.getAsDouble(), timetable));
                }
                case SCHEDULE ->
                    Schedule.steps(block).ifPresent(steps -> checks.add(() -> doubt(block, steps, timetable)));
                default -> {}
            }
        }
    }

    List<String> warnings() {
        return checks.stream().flatMap(check -> check.get().stream()).toList();
    }

    /** Its own samples may then be right by chance, while those behind an actuator are not. */
    private static Optional<String> tooFast(Block block, double cycle, Timetable timetable) {
        return cycle < 2 * timetable.interval()
                ? Optional.of("'" + block.id() + "' cycles every " + Numbers.rounded(cycle * 24 * 60, 3)
                        + " minutes, faster than the samples can follow, so its costs are uncertain." + ADVICE)
                : Optional.empty();
    }

    private static Optional<String> doubt(Block block, Schedule.Steps steps, Timetable timetable) {
        double sum = 0;
        for (int sample = timetable.first(); sample < timetable.end(); sample++) {
            sum += steps.at(timetable.time(sample));
        }
        double exact = (steps.integral(timetable.days()) - steps.integral(timetable.from())) / timetable.window();
        return doubt("the mean of '" + block.id() + "'", exact, sum / (timetable.end() - timetable.first()));
    }

    static Optional<String> doubt(String subject, double exact, double sampled) {
        // A mean of 0 still has its rounding.
        if (Math.abs(sampled - exact) <= TOLERATED * Math.abs(exact) + 1e-9) {
            return Optional.empty();
        }
        return Optional.of(subject + " is " + Numbers.rounded(exact, 3) + ", but " + Numbers.rounded(sampled, 3)
                + " in the samples, so the costs and means that follow from it are off." + ADVICE);
    }

    /** For a plant that conserves matter at its steady state. It also catches what a formula switches. */
    static Optional<String> doubt(List<MassBalance> balances) {
        return balances.stream()
                .filter(balance -> balance.plant().in() > 0
                        && Math.abs(balance.plant().residual())
                                > TOLERATED * balance.plant().in())
                .findFirst()
                .map(balance -> "the samples leave "
                        + Numbers.rounded(
                                100
                                        * Math.abs(balance.plant().residual())
                                        / balance.plant().in(),
                                2)
                        + " % of the " + balance.property() + " balance open: the plant changes faster than they show."
                        + ADVICE);
    }
}
