package org.petersen.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.tests.Browser;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

class FlowsheetTest {
    @TempDir
    Path folder;

    static Stream<String> libraryPlants() {
        return Library.names().stream().filter(name -> Library.open(name) instanceof Plant);
    }

    @ParameterizedTest
    @MethodSource("libraryPlants")
    void everyLibraryPlantIsDrawnCleanly(String name) {
        Plant plant = Library.plant(name);
        Drawing drawing = assertSound(plant);
        assertThat(crossings(drawing)).isLessThanOrEqualTo(plant.units().containsKey("primary") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"three-lanes, 0", "two-trains, 2"})
    void soAreParallelLanesAndASecondInfluent(String name, int crossings) {
        assertThat(crossings(assertSound(own(name)))).isLessThanOrEqualTo(crossings);
    }

    @Test
    void fiftyTanksAreFoldedIntoRows() {
        Plant.Builder plant = Library.plant("bsm1").toBuilder();
        for (int i = 6; i <= 50; i++) {
            plant.unit(Unit.of("tank" + i, UnitType.TANK, "tank" + (i - 1)).withSetting("volume", Expr.number(100)));
        }
        plant.unit(Unit.of("recycle", UnitType.SPLITTER, "tank50").withSetting("flow", Expr.number(50_000)));
        assertThat(assertSound(plant.build()).sheet().getWidth()).isLessThan(2000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void anyWiringIsDrawnWithoutOverlap(int seed) {
        assertSound(RandomPlants.of(seed, 6 + 2 * seed));
    }

    @Test
    void theWaterLineRunsLeftToRightWithTheSludgeLineBelow() {
        Drawing drawing = Drawing.of(Library.plant("bsm2-cl2"), folder);
        List<Rectangle2D> water = Stream.of("influent", "primary", "tank1", "tank3", "tank5", "settler", "effluent")
                .map(drawing.symbols()::get)
                .toList();
        assertThat(water.stream().map(Rectangle2D::getX)).isSorted();
        assertThat(water).allMatch(box -> box.getMinY() < 0 && box.getMaxY() > 0);
        assertThat(Stream.of("wastage", "thickener", "digester", "dewatering", "storage", "sludge"))
                .allMatch(id -> drawing.symbols().get(id).getMinY() > 50);
        assertThat(drawing.joined("idle"))
                .containsExactlyInAnyOrder(
                        "bypass_to_tanks tanks_bypass",
                        "tanks_bypass effluent",
                        "thickener_to_tanks activated_sludge_feed",
                        "storage_to_tanks activated_sludge_feed");
        assertThat(drawing.joined("sludge")).contains("primary.underflow digester_feed", "digester adm_to_asm");
        assertThat(drawing.joined("water")).contains("dewatering.overflow storage", "tank1 tank2");
        assertThat(drawing.joined("signal"))
                .containsExactlyInAnyOrder(
                        "tank4 oxygen",
                        "oxygen tank3",
                        "oxygen tank4",
                        "tank5 ammonium",
                        "ammonium oxygen5",
                        "tank5 oxygen5",
                        "oxygen5 tank5",
                        "season wastage");
    }

    @Test
    void aFormulaThatReadsThePlantIsAControllerToo() {
        assertThat(Drawing.of(own("two-trains"), folder).joined("signal"))
                .containsExactlyInAnyOrder("a2 a2.kla", "a2.kla a2", "town recycle_a.flow", "recycle_a.flow recycle_a");
    }

    @Test
    void aCascadeSaysWhatItSetsAndEachMeasurementHasItsOwnLine() {
        Plant plant = Library.plant(
                Outside.ROOT.resolve("examples/bsm1-ammonium-control.json").toString());
        Unit tank = plant.units().get("tank1").withInitial("X_BH", Expr.number(1234));
        Drawing drawing = assertSound(plant.toBuilder().unit(tank).build());
        Browser page = Browser.open(folder.resolve("plant.html"));

        assertThat(drawing.joined("signal"))
                .contains("tank5 oxygen", "tank5 ammonium", "tank5 dose", "ammonium oxygen");
        assertThat(page.texts(".flowsheet .sensor")).hasSize(4);
        assertThat(page.texts("#row-ammonium .links")).containsExactly("tank5.S_NH", "oxygen.setpoint");
        assertThat(page.texts(".facts dd")).anyMatch(text -> text.contains("X_BH 1234"));
    }

    @Test
    void namesDoNotShapeTheLayout() {
        String text = Cli.libraryText("bsm1.json");
        Path swapped = Cli.write(
                folder, "swapped.json", text.replaceAll("tank(\\d)", "sank$1").replace("\"return\"", "\"turner\""));
        assertThat(paths(Library.plant(swapped.toString()))).isNotEmpty().isEqualTo(paths(Library.plant("bsm1")));
    }

    private static List<String> paths(Plant plant) {
        return Pattern.compile(" d=\"[^\"]*")
                .matcher(Drawing.page(plant))
                .results()
                .map(match -> match.group())
                .toList();
    }

    private static Plant own(String name) {
        return Library.plant(Outside.ROOT
                .resolve("tests/src/test/resources/org/petersen/tests/reports/" + name + ".json")
                .toString());
    }

    private static int crossings(Drawing drawing) {
        return drawing.lines().stream()
                .filter(line -> !line.kind().equals("idle"))
                .mapToInt(Drawing.Line::gaps)
                .sum();
    }

    private Drawing assertSound(Plant plant) {
        Drawing drawing = Drawing.of(plant, folder);
        assertThat(drawing.symbols()).containsKeys(plant.units().keySet().toArray(String[]::new));
        assertThat(drawing.joined("water|sludge|idle"))
                .containsExactlyInAnyOrderElementsOf(plant.units().values().stream()
                        .flatMap(unit -> unit.in().stream().map(stream -> stream + " " + unit.id()))
                        .toList());
        for (String id : drawing.symbols().keySet()) {
            assertThat(drawing.boxes(id)).as(id).allMatch(drawing.sheet()::contains);
            drawing.symbols().keySet().stream()
                    .filter(other -> !other.equals(id))
                    .forEach(other -> assertThat(drawing.boxes(id))
                            .as("%s against %s", id, other)
                            .noneMatch(box -> drawing.boxes(other).stream().anyMatch(box::intersects)));
        }
        for (Drawing.Line line : drawing.lines()) {
            assertClear(line, drawing);
            assertConnected(line, drawing);
        }
        return drawing;
    }

    /** It runs along the axes, through no unit or label, and along no other line. */
    private static void assertClear(Drawing.Line line, Drawing drawing) {
        for (Line2D piece : line.pieces()) {
            String name = line.from() + " to " + line.to() + " at " + piece.getP1();
            assertThat(piece.getX1() == piece.getX2() || piece.getY1() == piece.getY2())
                    .as(name)
                    .isTrue();
            assertThat(drawing.sheet().contains(piece.getP2())).as(name).isTrue();
            drawing.symbols().forEach((id, symbol) -> {
                // A line meets a round symbol inside its box.
                double inset = line.from().split("\\.", -1)[0].equals(id)
                                || line.from().equals(id)
                                || line.to().equals(id)
                        ? 7
                        : 0;
                assertThat(piece.intersects(grown(symbol, -inset)))
                        .as("%s through %s", name, id)
                        .isFalse();
                assertThat(drawing.texts().get(id))
                        .as("%s through the label of %s", name, id)
                        .noneMatch(piece::intersects);
            });
            Stream<Line2D> others = drawing.lines().stream()
                    .filter(other -> !other.equals(line))
                    .flatMap(other -> other.pieces().stream());
            assertThat(others).as(name).noneMatch(other -> {
                Rectangle2D common = piece.getBounds2D().createIntersection(other.getBounds2D());
                return Math.min(common.getWidth(), common.getHeight()) >= 0
                        && common.getWidth() + common.getHeight() > 0;
            });
        }
    }

    /** It starts at its source or on a line from there, and its arrow ends at its goal or on a pipe to there. */
    private static void assertConnected(Drawing.Line line, Drawing drawing) {
        String source = drawing.symbols().containsKey(line.from())
                ? line.from()
                : line.from().split("\\.", -1)[0];
        BiFunction<Point2D, Predicate<Drawing.Line>, Boolean> onAnother = (point, which) -> drawing.lines().stream()
                .anyMatch(other -> !other.equals(line) && which.test(other) && other.passes(point, 4));
        assertThat(grown(drawing.symbols().get(source), 1).contains(line.start())
                        || onAnother.apply(line.start(), other -> other.from().equals(line.from())))
                .as("start of %s to %s", line.from(), line.to())
                .isTrue();
        assertThat(grown(drawing.symbols().get(line.to()), 5).contains(line.end())
                        || onAnother.apply(line.end(), other -> other.to().equals(line.to())))
                .as("end of %s to %s", line.from(), line.to())
                .isTrue();
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }
}
