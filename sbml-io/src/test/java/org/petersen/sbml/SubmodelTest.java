package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.petersen.sbml.Sketch.assertAt;
import static org.petersen.sbml.Sketch.compartment;
import static org.petersen.sbml.Sketch.constant;
import static org.petersen.sbml.Sketch.content;
import static org.petersen.sbml.Sketch.decay;
import static org.petersen.sbml.Sketch.event;
import static org.petersen.sbml.Sketch.rule;
import static org.petersen.sbml.Sketch.species;
import static org.petersen.sbml.Sketch.variable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.InputException;
import org.petersen.model.Component;
import org.petersen.model.Model;

/** The package comp. The expected values are solutions by hand. */
class SubmodelTest {
    /** S falls from 3 at the rate of the local k, 1, which hides a global one of 2. */
    private static final String TANK = content(
            compartment("V", "size='2'"),
            species("S", "initialConcentration='3'"),
            constant("k", 2),
            constant("f", 1),
            decay("r", "S", "f*k*S*V", "<localParameter id='k' metaid='local' value='1'/>"),
            "<c:listOfPorts><c:port c:id='factor' c:idRef='f'/></c:listOfPorts>");

    @TempDir
    Path folder;

    private static String file(String main, String... definitions) {
        String models = Stream.of(definitions)
                .filter(definition -> definition.startsWith("<c:model"))
                .collect(Collectors.joining());
        String externals = Stream.of(definitions)
                .filter(definition -> definition.startsWith("<c:external"))
                .collect(Collectors.joining());
        return Samples.L3.replace(
                        ">", " xmlns:c='http://www.sbml.org/sbml/level3/version1/comp/version1' c:required='true'>")
                + "<model id='m'>" + main + "</model><c:listOfModelDefinitions>" + models
                + "</c:listOfModelDefinitions><c:listOfExternalModelDefinitions>" + externals
                + "</c:listOfExternalModelDefinitions></sbml>";
    }

    private static String definition(String id, String content) {
        return "<c:modelDefinition id='" + id + "'>" + content + "</c:modelDefinition>";
    }

    private static String external(String source) {
        return "<c:externalModelDefinition c:id='tank' c:source='" + source + "'/>";
    }

    private static String submodel(String model, String attributes, String deletions) {
        return "<c:listOfSubmodels><c:submodel c:id='a' c:modelRef='" + model + "' " + attributes
                + "><c:listOfDeletions>" + deletions + "</c:listOfDeletions></c:submodel></c:listOfSubmodels>";
    }

    private static String replacing(String parameter, String reference) {
        return parameter.replace(
                "/>",
                "><c:listOfReplacedElements><c:replacedElement c:submodelRef='a' " + reference
                        + "</c:replacedElement></c:listOfReplacedElements></parameter>");
    }

    private static SbmlSystem withTank(String... main) {
        return Sketch.read(file(content(main), definition("tank", TANK)));
    }

    private Path write(String name, String xml) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), xml);
    }

    @Test
    void aReplacementIsNotCapturedByALocalParameter() {
        SbmlSystem sbml = withTank(replacing(constant("k", 5), "c:portRef='factor'>"), submodel("tank", "", ""));
        assertAt(sbml, 1, "[a__S]", 3 * Math.exp(-5));
    }

    @Test
    void aLocalParameterCanBeSetReplacedOrDeleted() {
        String plain = submodel("tank", "", "");
        assertAt(withTank(plain).with("a__r.k", 3), 1, "[a__S]", 3 * Math.exp(-3));
        assertAt(withTank(replacing(constant("g", 4), "c:metaIdRef='local'>"), plain), 1, "[a__S]", 3 * Math.exp(-4));
        assertAt(withTank(submodel("tank", "", "<c:deletion c:metaIdRef='local'/>")), 1, "[a__S]", 3 * Math.exp(-2));
    }

    @Test
    void anIdThatIsTakenStaysWithTheOuterModel() {
        SbmlSystem sbml = withTank(constant("a__f", 9), submodel("tank", "", ""));
        assertAt(sbml, 1, "a__f", 9);
        assertAt(sbml, 1, "[a__S]", 3 * Math.exp(-1));
    }

    @Test
    void factorsMultiplyThroughTheLevels() {
        String clock = content(
                variable("x", 0),
                variable("speed", 0),
                variable("rung", 0),
                rule("rate", "x", "1"),
                rule("assignment", "speed", "rateOf(x)"),
                event("time >= 1", "<delay>{1}</delay>", "rung=time"));
        String middle = content(constant("two", 2), submodel("clock", "c:timeConversionFactor='two'", ""));
        String main = content(
                constant("three", 3),
                replacing(variable("y", 0), "c:idRef='a' c:conversionFactor='three'><c:sBaseRef c:idRef='x'/>"),
                submodel("middle", "c:timeConversionFactor='three'", ""));
        SbmlSystem sbml = Sketch.read(file(main, definition("clock", clock), definition("middle", middle)));
        assertAt(sbml, 12, "y", 6);
        assertAt(sbml, 12, "a__a__speed", 1);
        assertThat(Sketch.run(sbml, 11.9, "a__a__rung").series().value("a__a__rung", 1))
                .isZero();
        assertAt(sbml, 12.1, "a__a__rung", 1);
    }

    @Test
    void aDeletionCanBeDeleted() {
        String middle = content(submodel("tank", "", "<c:deletion c:id='stop' c:idRef='r'/>"));
        for (String deletion : List.of("", "<c:deletion c:idRef='stop'/>")) {
            SbmlSystem sbml = Sketch.read(
                    file(submodel("middle", "", deletion), definition("tank", TANK), definition("middle", middle)));
            assertAt(sbml, 1, "[a__a__S]", deletion.isEmpty() ? 3 : 3 / Math.E);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tank|<c:deletion c:idRef='f'/>|the parameter 'a__f' is deleted, but the model still uses it",
                "tank|<c:deletion c:portRef='facter'/>|Did you mean 'factor'?",
                "tank|<c:deletion c:idref='f'/>|Did you mean 'idRef'?",
                "tank|<c:deletion/>|needs exactly one of",
                "tank|<c:deletion c:idRef='f'><c:sBaseRef c:idRef='x'/></c:deletion>|must start at a submodel",
                "tnak|\"\"|Did you mean 'tank'?",
                "m|\"\"|contains itself"
            })
    void aBrokenLinkIsRefused(String model, String deletion, String message) {
        assertThatThrownBy(() -> withTank(submodel(model, "", deletion)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.xml: ")
                .hasMessageContaining(message);
    }

    @Test
    void anExternalModelIsFoundFromTheFileThatNamesIt() throws IOException {
        write("parts/my tank.xml", file(TANK));
        write("parts/deep/middle.xml", file(submodel("tank", "", ""), external("../my%20tank.xml")));
        Path main = write("main.xml", file(submodel("tank", "", ""), external("parts/deep/middle.xml")));
        assertAt(SbmlSystem.read(main), 1, "[a__a__S]", 3 / Math.E);

        Model model = (Model) Sbml.read(main);
        assertThat(model.components()).extracting(Component::id).containsExactly("a__a__S");
        assertThat(model.about().warnings()).singleElement().asString().contains("merged");
        String flat = Sbml.toXml(model, SbmlLevel.L2V4);
        assertAt(Sketch.read(flat), 1, "[a__a__S]", 3 / Math.E);
    }

    @Test
    void nothingIsReadFromOutsideTheFolder() throws IOException {
        Path outside = write("tank.xml", file(TANK));
        write("own/note.txt", "");
        Files.createSymbolicLink(folder.resolve("own/link.xml"), outside);
        Files.createSymbolicLink(folder.resolve("own/up"), folder);
        Map<String, String> sources = Map.of(
                "../tank.xml",
                "outside",
                "%2E%2E/tank.xml",
                "outside",
                outside.toString(),
                "outside",
                "link.xml",
                "outside",
                "up/tank.xml",
                "outside",
                outside.toUri().toString(),
                "URL",
                "urn:example:tank",
                "URL",
                "absent.xml",
                "not there",
                "main.xml",
                "contains itself");
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path main = write("own/main.xml", file(submodel("tank", "", ""), external(source.getKey())));
            assertThatThrownBy(() -> SbmlSystem.read(main), source.getKey())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(source.getValue());
        }
        assertThatThrownBy(() -> Sketch.read(file(submodel("tank", "", ""), external("tank.xml"))))
                .hasMessageContaining("not read from a folder");
    }
}
