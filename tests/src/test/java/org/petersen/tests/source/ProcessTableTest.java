package org.petersen.tests.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.exchange.MatrixFile;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Model;
import org.petersen.system.internal.Kinetics;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

class ProcessTableTest {
    /** Reads a table by QSDsan's rules: SymPy parses each cell, and a row is scaled to its 1 or -1. */
    private static final String LOADER = """
            import csv, sys
            from sympy import Symbol
            from sympy.parsing.sympy_parser import parse_expr
            values = {name: float(value) for name, value in (pair.split("=") for pair in sys.argv[2:])}
            symbols = {name: Symbol(name) for name in values}
            def value(cell):
                formula = parse_expr(cell, dict(symbols))
                return float(formula.xreplace({symbols[name]: values[name] for name in values}))
            header, *rows = csv.reader(open(sys.argv[1]), delimiter="\\t")
            assert all({"1", "-1"} & set(row[1:-1]) for row in rows)
            rates = [value(row[-1]) for row in rows]
            print(",".join(header[1:-1]))
            print(",".join(str(sum(value(row[i] or "0") * rate for row, rate in zip(rows, rates)))
                           for i in range(1, len(header) - 1)))
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "adm1"})
    void sympyAndPetersenReadTheRatesOfChangeBack(String name) {
        Model model = Library.model(name);
        Path file = folder.resolve("table.tsv");
        Cli.run("convert", name, file).ok();
        Map<String, Expr> formulas = new HashMap<>(model.formulas());
        model.components().forEach(c -> formulas.put(c.id(), c.initial().orElse(Expr.ONE)));
        model.compartments().forEach(c -> formulas.put(c.id(), Expr.number(c.size())));
        Definitions values = new Definitions(formulas);
        Map<String, Expr> expected =
                Kinetics.conversionRates(model, process -> process.rate().orElseThrow());
        Map<String, Expr> read = Kinetics.conversionRates(
                MatrixFile.read(file), process -> process.rate().orElseThrow());
        expected.forEach((id, rate) -> assertThat(values.expand(read.get(id)).value())
                .as(id)
                .isCloseTo(
                        values.expand(rate).value(),
                        within(1e-9 * Math.abs(values.expand(rate).value()) + 1e-9)));

        String arguments = formulas.keySet().stream()
                .map(id -> id + "=" + values.expand(Expr.symbol(id)))
                .collect(Collectors.joining(" ", Cli.write(folder, "load.py", LOADER) + " " + file + " ", ""));
        Printed found = new Printed(new Cli(0, Outside.python("sympy", arguments.split(" ")), ""));
        expected.forEach((id, rate) -> found.agrees(id, values.expand(rate).value()));
    }

    @Test
    void aCoefficientToSolveStaysAQuestionMark() throws IOException {
        Path file = folder.resolve("table.tsv");
        Cli.run("convert", Cli.write(folder, "m.csv", ",S_A,S_B,rate\njoin,-1,?,k*S_A\nback,1,-1,k*S_B\n"), file)
                .ok();
        assertThat(Files.readAllLines(file)).contains("join\t-1\t?\tk*S_A");
    }

    @Test
    void aRowWithoutAReferenceIsScaledWithItsRate() throws IOException {
        Path file = folder.resolve("table.tsv");
        Path matrix = Cli.write(folder, "m.csv", ",S_A,S_B,rate\njoin,-2,3,k*S_A\nsplit,Y,-1/Y,k*S_B\n");
        assertThat(Cli.run("convert", matrix, file).err()).contains("1 or -1", "join, split");
        assertThat(Files.readAllLines(file))
                .isEqualTo(List.of("\tS_A\tS_B\t", "join\t-1\t1.5\t2*(k*S_A)", "split\t1\t(-1/Y/Y)\tY*(k*S_B)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lambda*S_A | 'lambda'",
                "2*Integer*S_A | 'Integer'",
                "print(S_A) | the unknown function 'print'",
                "S_A*(k + | a cell that is not a formula"
            })
    void whatPythonWouldMisreadIsRefusedByName(String rate, String cause) {
        Path matrix = Cli.write(folder, "m.csv", ",S_A,S_B,rate\ndecay,-1,1," + rate + "\nback,1,-1,k*S_B\n");
        Cli run = Cli.run("convert", matrix, folder.resolve("table.tsv"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("process 'decay'", cause);
        assertThat(folder.resolve("table.tsv")).doesNotExist();
    }
}
