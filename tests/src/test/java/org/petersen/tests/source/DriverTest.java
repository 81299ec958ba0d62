package org.petersen.tests.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.petersen.InputException;
import org.petersen.exchange.SourceCode;
import org.petersen.math.Expr;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;
import org.petersen.tests.Cli;

/** Jumps, events, guards, bad input and the Jacobian, against results by hand or by differences. */
class DriverTest {
    @TempDir
    Path folder;

    private Path write(Target target, EquationSystem.Builder builder) {
        EquationSystem system = builder.build();
        Map<String, Expr> outputs = new LinkedHashMap<>();
        system.derivatives().keySet().forEach(id -> outputs.put(id, Expr.symbol(id)));
        SourceCode.of(system, outputs).write(target.file(folder));
        return target.file(folder);
    }

    private static EquationSystem.Builder growing(String rate) {
        return EquationSystem.builder("test").state("x", Expr.ZERO, Expr.parse(rate));
    }

    private static Event event(String id, String trigger, String target, String value) {
        return Event.of(id, Expr.parse(trigger), Map.of(target, Expr.parse(value)));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void shortPulsesAndTimedEventsAreFound(Target target) {
        EquationSystem.Builder system = growing("if(rem(time, 1) > 0.5 && rem(time, 1) < 0.501, 1000, 0)")
                .parameter("k", 1)
                .state("z", Expr.ZERO, Expr.symbol("k"))
                .event(event("double", "time == 1.25", "k", "2*k"))
                .event(event("follow", "k > 1.5", "z", "z + 10"));
        Printed found = new Printed(target.run(write(target, system), "--duration", 3, "--steps", 1));
        found.agrees("x", 0, 3);
        found.agrees("z", 0, 1.25 + 10 + 2 * 1.75);
    }

    @ParameterizedTest
    @EnumSource(names = {"C", "PYTHON"})
    void anEventOnAStateIsFound(Target target) {
        EquationSystem.Builder system = growing("1 - x").event(event("empty", "x > 0.5", "x", "0"));
        new Printed(target.run(write(target, system), "--duration", 3, "--steps", 1))
                .agrees("x", 0, 1 - Math.exp(-(3 - 4 * Math.log(2))));
    }

    /** The trigger is false at both ends of the run, and turns true three times between them. */
    @ParameterizedTest
    @EnumSource(names = {"C", "PYTHON"})
    void anEventOnAWaveOfTheTimeIsFound(Target target) {
        EquationSystem.Builder system = growing("cos(time)")
                .state("count", Expr.ZERO, Expr.ZERO)
                .event(event("day", "sin(time) > 0.5", "count", "count + 1"));
        new Printed(target.run(write(target, system), "--duration", 18, "--steps", 1)).agrees("count", 0, 3);
        assertThat(SourceCode.of(system.build(), Map.of()).write(target.file(folder)))
                .singleElement()
                .asString()
                .contains("event 'day'", "within a step");
    }

    @Test
    void whatCannotBeExpressedIsNamed() {
        Event late = new Event(
                "dose", Expr.parse("time > 1"), true, true, true, Optional.of(Expr.ONE), Optional.empty(), Map.of());
        refused(growing("1").event(late), "a.c", "delay of event 'dose'");
        refused(growing("1").event(event("empty", "x > 1", "x", "0")), "a.m", "event 'empty'");
        refused(growing("1").event(event("day", "sin(time) > 0.5", "x", "0")), "a.m", "event 'day'");
        refused(
                growing("h")
                        .add(new Variable("h", Variable.Kind.ALGEBRAIC, Expr.ONE, ""))
                        .constraint(Expr.parse("h^2 - x - 1")),
                "a.py",
                "algebraic rules, which determine 'h'");
        assertThat(folder).isEmptyDirectory();
        Cli.run("convert", "bsm1", folder.resolve("a.c"), "--influent", "dry.csv")
                .isRefusedWith("--influent");
        Cli.run("convert", "asm1", folder.resolve("a.tsv"), "--select", "S_NH").isRefusedWith("--select");
    }

    private void refused(EquationSystem.Builder system, String file, String cause) {
        assertThatThrownBy(() -> SourceCode.of(system.build(), Map.of()).write(folder.resolve(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The three inputs rise from 0 to 2.5, 25 and 250, so their sum has the mean 138.75. */
    @ParameterizedTest
    @EnumSource(Target.class)
    void tablesAreReadAsSpreadsheetsSaveThem(Target target) throws IOException {
        EquationSystem.Builder system = growing("a + b + c");
        List.of("a", "b", "c").forEach(id -> system.add(new Variable(id, Variable.Kind.INPUT, Expr.ZERO, "")));
        Cli.write(folder, "a.csv", "Time;a;note;\r0;0;1.5, or so;\r;;;\r1,0;2,5;\"x;y\";\r");
        Cli.write(folder, "b.txt", "b\tnote\tt\n0\t\t0\n\n25.0\tx, y\t1");
        Files.writeString(
                folder.resolve("c.csv"),
                "note,time,c\r\n\"dry, 15 °C\",0,0\r\n,1, 250\r\n",
                StandardCharsets.ISO_8859_1);
        new Printed(target.run(write(target, system), "--input", "a.csv", "--input", "b.txt", "--input", "c.csv"))
                .agrees("x", 0, 138.75);
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void guardsAndBadInputStopTheRun(Target target) {
        Path file = write(
                target,
                growing("q")
                        .add(new Variable("q", Variable.Kind.INPUT, Expr.ONE, ""))
                        .guard(new Guard(Expr.parse("q < 0"), Expr.symbol("q"), true, "the flow is negative", "")));
        Cli.write(folder, "dip.csv", "\ufefftime,\"q\",other\r\n0,1,x\r\n0.3,-2,y\r\n1,1,z\r\n");
        Cli.write(folder, "text.csv", "time\tq\n0\t1\n\n1\t18,446\n");
        Cli.write(folder, "mixed.csv", "time;q\n0;18.446\n0,5;1\n");
        Cli.write(folder, "blanks.csv", "time q\n0 1\n1 1\n");
        Cli.write(folder, "back.csv", "time,q\r\n0,1\r\n1,1\r\n1,1\r\n");
        Map<String, String> faults = Map.of(
                "--input dip.csv --steps 1", "the flow is negative (-2 at t = 0.3)",
                "--input dip.csv --duration 20", "covers 0 to 1, but the run 0 to 20",
                "--input text.csv", "text.csv: '18,446' in line 4 is not a number",
                "--input mixed.csv", "both points and commas",
                "--input blanks.csv", "between commas, semicolons or tabs",
                "--input back.csv", "does not rise in line 4",
                "--set q=0,5", "number",
                "--set q=nan", "number");
        List<String> messages = target.failures(file, List.copyOf(faults.keySet()));
        assertThat(messages)
                .zipSatisfy(faults.values(), (found, due) -> assertThat(found).contains(due));
    }

    /** Each prints the greatest difference, in y[j] times the slope, as a share of the greatest such term of its row. */
    @Test
    void theJacobianOfBsm2InCEqualsDifferences() {
        Target.C.convert("bsm2", folder);
        Path check = Cli.write(folder, "check.c", """
                #define NO_DRIVER
                #include "exported.c"
                #include <stdio.h>
                static double y[N_STATES], J[N_ENTRIES], dense[N_STATES][N_STATES], size[N_STATES], up[N_STATES], down[N_STATES];
                int main(void) {
                    struct values p;
                    double worst = 0;
                    default_settings(&p);
                    set_up(&p, y);
                    for (int i = 0; i < N_STATES; i++) y[i] = (y[i] + 1e-9) * (1 + 1e-3 * sin(i));
                    jacobian(0, y, &p, J);
                    for (int i = 0; i < N_STATES; i++)
                        for (int k = ROW_STARTS[i]; k < ROW_STARTS[i + 1]; k++)
                            size[i] = maximum(size[i], fabs(dense[i][COLUMNS[k]] = J[k] * y[COLUMNS[k]]));
                    for (int j = 0; j < N_STATES; j++) {
                        double kept = y[j];
                        y[j] = kept * (1 + 1e-7); rates(0, y, &p, up);
                        y[j] = kept * (1 - 1e-7); rates(0, y, &p, down);
                        y[j] = kept;
                        for (int i = 0; i < N_STATES; i++)
                            worst = maximum(worst, fabs((up[i] - down[i]) / 2e-7 - dense[i][j]) / (size[i] + 1e-9));
                    }
                    printf("worst\\n%g\\n", worst);
                }
                """);
        isSmall(Target.C.run(check));
    }

    @Test
    void soDoesThatOfAsm1InPython() {
        Target.PYTHON.convert("asm1", folder);
        isSmall(Target.PYTHON.run(Cli.write(folder, "check.py", """
                from exported import *
                p = default_settings()
                y = set_up(p)
                exact = jacobian(0, y, p).toarray() * y
                near = np.array([(rates(0, y + step, p) - rates(0, y - step, p)) / 2e-7 for step in np.diag(1e-7 * y)]).T
                print("worst", (abs(near - exact).max(1) / abs(exact).max(1)).max(), sep="\\n")
                """)));
    }

    @Test
    void andInOctave() {
        Target.OCTAVE.convert("asm1", folder);
        isSmall(Target.octave(folder, """
                f = exported('--functions');
                [y, p] = f.set_up(f.default_settings());
                exact = full(f.jacobian(0, y, p)) .* y.';
                near = [];
                for step = full(diag(1e-7 * y)), near(:, end + 1) = (f.rates(0, y + step, p) - f.rates(0, y - step, p)) / 2e-7; end
                fprintf('worst\\n%g\\n', norm(max(abs(near - exact), [], 2) ./ max(abs(exact), [], 2), Inf));
                """));
    }

    private static void isSmall(Cli run) {
        assertThat(new Printed(run).column("worst")[0]).isStrictlyBetween(0.0, 1e-6);
    }
}
