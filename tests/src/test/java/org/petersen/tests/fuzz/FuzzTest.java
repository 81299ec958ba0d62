package org.petersen.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.InputException;
import org.petersen.check.Checks;
import org.petersen.exchange.internal.formula.LiveFormula;
import org.petersen.exchange.internal.formula.Scope;
import org.petersen.exchange.internal.formula.TypedFormula;
import org.petersen.internal.Molecule;
import org.petersen.internal.UnitParser;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;
import org.petersen.sbml.SbmlSystem;
import org.petersen.sbml.internal.mathml.Level1Formula;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlParser;
import org.petersen.sbml.internal.xml.XmlWriter;
import org.petersen.tests.Archives;
import org.petersen.tests.Cli;

/**
 * Random input of known meaning must be read as that, and damaged input be read or refused, but never crash. The
 * properties {@code fuzz.seed} and {@code fuzz.scale} give other and longer runs.
 */
class FuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final Set<String> NAMES = Arithmetic.VALUES.keySet();

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final Damage damage = new Damage(random);

    private record Table(Set<String> declared, boolean hasDecimalCommas) implements Scope {
        @Override
        public Expr symbol(String spelling) {
            return Expr.symbol(declared.contains(spelling) ? spelling : "other");
        }

        @Override
        public void assumed(String what) {}
    }

    enum Notation {
        INFIX(false, Expr::parse),
        TYPED(false, text -> TypedFormula.read(text, new Table(NAMES, false))),
        TYPED_AMONG_DECIMAL_COMMAS(
                false,
                text -> TypedFormula.read(
                        text.replace(", ", "; ").replaceAll("(?<=\\d)\\.(?=\\d)", ","), new Table(NAMES, true))),
        EXCEL(true, text -> LiveFormula.read(text, (sheet, name) -> List.of(new Table(NAMES, false).symbol(name)))),
        LEVEL_1(true, text -> Level1Formula.parse(text, NAMES));

        final boolean signFirst;
        final Function<String, Expr> parser;

        Notation(boolean signFirst, Function<String, Expr> parser) {
            this.signFirst = signFirst;
            this.parser = parser;
        }
    }

    /** Fails with one input for each place at which something other than a refusal was thrown. */
    private static void survives(int rounds, Supplier<String> inputs, Consumer<String> reader) {
        Map<String, String> crashes = new TreeMap<>();
        int refused = 0;
        for (int i = 0; i < rounds * SCALE; i++) {
            String input = inputs.get();
            try {
                reader.accept(input);
            } catch (InputException e) {
                refused++;
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                String place = List.of(e.getStackTrace()).stream()
                        .filter(frame -> frame.getClassName().startsWith("org.petersen"))
                        .limit(3)
                        .toList()
                        .toString();
                crashes.merge(place, e + "\n" + input + "\n", (a, b) -> a.length() <= b.length() ? a : b);
            }
        }
        assertThat(crashes).isEmpty();
        assertThat(refused)
                .as("a run that is all accepted or all refused shows little")
                .isBetween(rounds * SCALE / 20, rounds * SCALE * 39 / 40);
    }

    @ParameterizedTest
    @EnumSource
    void aFormulaHasItsValue(Notation notation) {
        Arithmetic formulas = new Arithmetic(random, notation.signFirst);
        for (int i = 0; i < 500 * SCALE; i++) {
            Arithmetic.Term term = formulas.next(1 + i % 5);
            double value = notation.parser.apply(term.text()).evaluate(Arithmetic.VALUES);
            if (!Double.isNaN(term.value())) {
                assertThat(value).as(term.text()).isCloseTo(term.value(), within(1e-9 * (1 + Math.abs(term.value()))));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFormulaIsReadOrRefused(Notation notation) {
        Arithmetic formulas = new Arithmetic(random, notation.signFirst);
        survives(3000, () -> damage.to(formulas.next(random.nextInt(4)).text()), text -> {
            Expr formula = notation.parser.apply(text);
            formula.simplify().derivative("a");
            if (notation == Notation.INFIX) {
                assertThat(Expr.parse(formula.toString())).isSameAs(formula);
            }
        });
    }

    @Test
    void aUnitHasItsSizeAndADamagedOneIsReadOrNot() {
        Map<String, Double> sizes = new TreeMap<>(
                Map.of("kg", 1e3, "mg", 1e-3, "d", 86400.0, "h", 3600.0, "mmol", 1e-3, "cm", 1e-2, "bar", 1e5));
        List<String> symbols = List.copyOf(sizes.keySet());
        survives(
                3000,
                () -> {
                    String[] parts = {damage.any(symbols), damage.any(symbols), damage.any(symbols)};
                    int power = damage.any(List.of(-3, -1, 2, 3));
                    String raised = damage.any(List.of("%d", "^%d", "**%d", "^(%d)", "^{%d}"))
                            .replace("%d", "" + power);
                    String group = damage.any(List.of("(%s)", "[%s]", "{%s}")).formatted(parts[1] + "/" + parts[2]);
                    String times = damage.any(List.of(" ", "*", ".", "·", "/", " per "));
                    String text = parts[0] + times + group + raised;
                    double factor = Math.pow(
                            sizes.get(parts[1]) / sizes.get(parts[2]), times.matches("/| per ") ? -power : power);
                    double size = UnitParser.parse(text).orElseThrow(() -> new AssertionError(text)).stream()
                            .mapToDouble(term -> Math.pow(term.symbol().size(), term.power()))
                            .reduce(1, (a, b) -> a * b);
                    assertThat(size / factor / sizes.get(parts[0])).as(text).isCloseTo(1, within(1e-12));
                    return damage.to(text);
                },
                text -> assertThat(UnitParser.parse(text).orElseThrow(() -> new InputException(text)))
                        .allMatch(term -> Math.abs(term.power()) < 100));
    }

    @Test
    void aMoleculeHasItsAtomsAndADamagedOneIsReadOrNot() {
        survives(
                3000,
                () -> {
                    Map<String, Double> atoms = new HashMap<>();
                    int charge = random.nextInt(7) - 3;
                    String text = molecule(2, 1, atoms)
                            + (charge == 0
                                    ? ""
                                    : damage.any(List.of(" ", "^")) + Math.abs(charge) + (charge < 0 ? "-" : "+"));
                    assertThat(Molecule.parse(text)).as(text).contains(new Molecule(atoms, charge));
                    return damage.to(text);
                },
                text -> assertThat(Molecule.parse(text)
                                .orElseThrow(() -> new InputException(text))
                                .atoms()
                                .values())
                        .allMatch(Double::isFinite));
    }

    @Test
    void aDamagedExperimentIsRunOrRefused(@TempDir Path folder) {
        String change =
                "<listOfChanges><changeAttribute target=\"/sbml:sbml/sbml:model/sbml:listOfParameters/sbml:parameter[@id='k']/@value\" newValue='2'/></listOfChanges>";
        Xml root = XmlParser.parse(Archives.plain()
                        .replace("decay.xml'/>", "decay.xml'>" + change + "</model>")
                        .getBytes(UTF_8))
                .root();
        survives(100, () -> XmlWriter.write(damage.to(root), List.of()), text -> {
            Path archive = Archives.zip(
                    folder.resolve("a.omex"),
                    "manifest.xml",
                    Archives.manifest("sim.xml"),
                    "sim.xml",
                    text,
                    "decay.xml",
                    Archives.DECAY);
            Cli run = Cli.run("simulate", archive);
            assertThat(run.exit()).as(run.err()).isIn(0, 2, 3);
            if (run.exit() != 0) {
                throw new InputException(run.err());
            }
        });
    }

    private String molecule(int depth, int copies, Map<String, Double> atoms) {
        StringBuilder text = new StringBuilder();
        for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
            int count = damage.any(List.of(1, 1, 2, 3, 12));
            if (depth > 0 && random.nextInt(4) == 0) {
                text.append('(')
                        .append(molecule(depth - 1, copies * count, atoms))
                        .append(')');
            } else {
                String element = damage.any(List.of("C", "H", "O", "N", "Ca", "Fe"));
                atoms.merge(element, (double) copies * count, Double::sum);
                text.append(element);
            }
            text.append(count == 1 ? "" : count);
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hierarchy.xml", "annotated.xml", "level1.xml"})
    void damagedSbmlIsRefusedOrCanBeCheckedAndWrittenAndReadAgain(String name) throws IOException {
        try (InputStream in = FuzzTest.class.getResourceAsStream(name)) {
            byte[] sound = in.readAllBytes();
            SbmlSystem.read(sound, name).system();
            Xml root = XmlParser.parse(sound).root();
            survives(100, () -> XmlWriter.write(damage.to(root), List.of()), text -> {
                try {
                    SbmlSystem.read(text.getBytes(UTF_8), name).system();
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith(name);
                }
                Model model = (Model) Sbml.read(text.getBytes(UTF_8), name);
                Checks.run(model);
                String written = Sbml.toXml(model, damage.any(List.of(SbmlLevel.values())));
                try {
                    Sbml.read(written.getBytes(UTF_8), "written");
                } catch (InputException e) {
                    throw new AssertionError(e.getMessage(), e);
                }
            });
        }
    }
}
