import java.util.Locale;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.bsm.Trial;
import org.petersen.library.Library;
import org.petersen.plant.Plant;

/**
 * Every hour, tries each of a few aeration rates for the last tank of BSM1 three hours ahead, and keeps the cheapest. The
 * plant is its own predictor here, so the controller knows the coming influent: that is the best that prediction can do.
 *
 * <p>With a JDK, in the unpacked zip or in a checkout where petersen has run once (on Windows, with {@code "lib/*"}):
 *
 * <pre>java -cp 'lib/*:target/app/lib/*' examples/PredictiveAeration.java</pre>
 */
public class PredictiveAeration {
    private static final double HOUR = 1.0 / 24;
    private static final double[] RATES = {30, 84, 160, 240};

    public static void main(String[] arguments) {
        Plant plant = Library.plant("bsm1");
        print("open loop", Benchmark.of(plant).run());
        Result controlled = run(plant);
        print("predictive", controlled);
        controlled.warnings().forEach(System.err::println);
    }

    public static Result run(Plant plant) {
        Trial trial = Benchmark.of(plant).start();
        while (!trial.finished()) {
            Trial.State now = trial.save();
            double best = RATES[0];
            double lowest = Double.POSITIVE_INFINITY;
            for (double rate : RATES) {
                double cost = costAhead(trial, rate);
                trial.restore(now);
                if (cost < lowest) {
                    lowest = cost;
                    best = rate;
                }
            }
            trial.set("tank5.kla", best);
            trial.advance(HOUR);
        }
        return trial.finish();
    }

    /** One g/m3 of ammonium weighs as much as 100/d of kla. */
    private static double costAhead(Trial trial, double rate) {
        trial.set("tank5.kla", rate);
        double cost = 0;
        for (int hour = 0; hour < 3; hour++) {
            trial.advance(HOUR);
            cost += trial.read("tank5.S_NH") + rate / 100;
        }
        return cost;
    }

    private static void print(String name, Result result) {
        System.out.printf(
                Locale.ROOT,
                "%-10s  EQI %.0f  OCI %.0f  effluent S_NH %.2f%n",
                name,
                result.criterion("EQI"),
                result.criterion("OCI"),
                result.value("effluent", "S_NH"));
    }
}
