package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.petersen.tests.Archives.COURSE;
import static org.petersen.tests.Archives.DECAY;
import static org.petersen.tests.Archives.MATH;
import static org.petersen.tests.Archives.MODEL;
import static org.petersen.tests.Archives.S;
import static org.petersen.tests.Archives.TASK;
import static org.petersen.tests.Archives.generator;
import static org.petersen.tests.Archives.manifest;
import static org.petersen.tests.Archives.plain;
import static org.petersen.tests.Archives.report;
import static org.petersen.tests.Archives.sed;
import static org.petersen.tests.Archives.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.petersen.library.Library;
import org.petersen.sbml.ArchiveBuilder;
import org.petersen.sbml.CombineArchive;
import org.petersen.sbml.Sbml;

class ArchiveTest {
    private static final double AFTER_TWO = 10 * Math.exp(-1);

    @TempDir
    Path folder;

    private Path archive(String sed, String... more) {
        Stream<String> base = Stream.of("manifest.xml", manifest("sim.xml"), "sim.xml", sed, "decay.xml", DECAY);
        return zip(
                folder.resolve("a.omex"), Stream.concat(base, Stream.of(more)).toArray(String[]::new));
    }

    private static void assertValue(Cli run, String pointer, double expected) {
        assertThat(run.number("/outputs/" + pointer)).as(pointer).isCloseTo(expected, within(1e-6));
    }

    @Test
    void aWrittenArchiveHoldsTheRightResultsAndAlwaysTheSameBytes() {
        Path model = Cli.write(folder, "decay.xml", DECAY);
        TimeZone zone = TimeZone.getDefault();
        try {
            for (String name : List.of("UTC", "Japan")) {
                TimeZone.setDefault(TimeZone.getTimeZone(name));
                Cli.run(
                                "convert",
                                model,
                                folder.resolve(name + ".omex"),
                                "--start=1",
                                "--duration=1",
                                "--steps=4",
                                "--select",
                                "S,[S],r,r.k,k")
                        .ok();
            }
        } finally {
            TimeZone.setDefault(zone);
        }
        Path file = folder.resolve("UTC.omex");
        assertThat(file).hasSameBinaryContentAs(folder.resolve("Japan.omex"));
        Cli run = Cli.run("simulate", file, "--json");
        Map.of("time", 2.0, "S", 2 * AFTER_TWO, "[S]", AFTER_TWO, "r", AFTER_TWO, "r.k", 0.5, "k", 7.0)
                .forEach((column, value) -> assertValue(run, "results/series/" + column + "/4", value));
        assertThat(run.err()).isEqualTo("note: 'results' equals the stored results in results.csv.\n");
        assertThat(Cli.run("simulate", file).ok())
                .isEqualTo(new String(
                        CombineArchive.read(file).entry("results.csv").orElseThrow(), StandardCharsets.UTF_8));
        assertThat(Cli.run("simulate", file, "--json", "--rtol", "1e-3").number("/outputs/results/deviation/relative"))
                .isBetween(1e-10, 1e-2);
    }

    @Test
    void theOtherCommandsOpenItsModel() throws IOException {
        Path file = folder.resolve("asm1.omex");
        Cli.run("convert", "asm1", file, "--set", "Y_H=0.6", "--duration", "0.01")
                .ok();
        Cli.run("convert", file, folder.resolve("back.xml")).ok();
        assertThat(Files.readString(folder.resolve("back.xml")))
                .isEqualTo(Sbml.toXml(Library.model("asm1").with("Y_H", 0.6)));
        assertThat(Cli.run("check", file).ok()).contains("ok");
        Cli.run("doc", file, "--out", folder.resolve("pages")).ok();
        assertThat(folder.resolve("pages/asm1.html")).exists();
    }

    @Test
    void aPlantRunsAsSbmlAndOpensAsAPlantAgain() {
        Path file = folder.resolve("bsm2.omex");
        Cli.run(
                        "convert",
                        "bsm2",
                        file,
                        "--set",
                        "asm1.mu_A=0.6",
                        "--set",
                        "tank5.kla=90",
                        "--steps",
                        "2",
                        "--select",
                        "settler.underflow.S_NH,digester_pH")
                .ok();
        Cli own = Cli.run("steady", "bsm2", "--json", "--set", "asm1.mu_A=0.6", "--set", "tank5.kla=90");
        Cli run = Cli.run("simulate", file, "--json");
        assertValue(run, "results/series/digester_pH/2", own.number("/streams/digester/pH"));
        assertValue(run, "results/series/settler_underflow_S_NH/2", own.number("/streams/settler.underflow/S_NH"));
        Cli again = Cli.run("steady", file, "--json");
        for (String figure : List.of("/criteria/EQI", "/criteria/OCI")) {
            assertThat(again.number(figure)).isCloseTo(own.number(figure), withinPercentage(1e-7));
        }
    }

    @Test
    void changesSymbolsAndFormulasHaveTheirMeaning() {
        String derived = "<model id='fast' source='#m'><listOfChanges>"
                + "<changeAttribute newValue='1' target=\"//sbml:reaction[@id='r']/sbml:kineticLaw/*/sbml:parameter[1]/@value\"/>"
                + "<changeAttribute newValue='3' target=\"" + S + "/@initialConcentration\"/></listOfChanges></model>";
        String share = generator("share", "t", S, "")
                .replace(
                        "<ci> x </ci>",
                        "<apply><divide/><ci>x</ci><apply><csymbol definitionURL='http://sed-ml.org/#max'>max</csymbol><ci>x</ci></apply><!----></apply>");
        String scaled = generator("scaled", "t", S, "")
                .replace(
                        MATH + "<ci> x </ci>",
                        "<listOfParameters><parameter id='f' value='3'/></listOfParameters>" + MATH
                                + "<apply><times/><ci>f</ci><ci>x</ci></apply>");
        Cli run = Cli.run(
                "simulate",
                "--json",
                archive(sed(
                        MODEL + derived,
                        COURSE.replace("numberOfPoints", "numberOfSteps"),
                        TASK + "<task id='u' modelReference='fast' simulationReference='sim'/>",
                        generator("amount", "t", S, "KISAO:0000836").replace("symbol=", "term=")
                                + generator("fast", "u", S, "KISAO:0000838")
                                + share
                                + scaled,
                        report("out", "amount", "fast", "share", "scaled"))));
        assertValue(run, "out/series/amount/2", 2 * AFTER_TWO);
        assertValue(run, "out/series/fast/2", 3 * Math.exp(-2));
        assertValue(run, "out/series/share/2", Math.exp(-1));
        assertValue(run, "out/series/scaled/2", 3 * AFTER_TWO);
    }

    @Test
    void theRunStartsAtTheInitialTime() {
        String course =
                COURSE.replace("initialTime=\"0\" outputStartTime=\"0\"", "initialTime=\"-3\" outputStartTime=\"-1\"");
        String plot =
                "<plot2D id='p'><listOfCurves><curve xDataReference='c' yDataReference='S'/></listOfCurves></plot2D>";
        Cli run = Cli.run(
                "simulate",
                "--json",
                archive(sed(
                        MODEL,
                        course,
                        TASK,
                        generator("S", "t", S, "")
                                + generator("c", "t", "/sbml:sbml/sbml:model/descendant::*[@id='clock']", ""),
                        plot)));
        assertValue(run, "p/series/time/0", -1);
        assertValue(run, "p/series/c/1", 0.5);
        assertValue(run, "p/series/S/0", AFTER_TWO);
    }

    @Test
    void ofSeveralFilesTheMasterIsPrintedAndAllAreWritten() throws IOException {
        String longer = plain().replace("./decay.xml", "../my%20models/d.xml")
                .replace("outputEndTime=\"2\"", "outputEndTime=\"4\"");
        Path file = zip(
                folder.resolve("a.omex"),
                "top/first.sedml",
                plain(),
                "top/decay.xml",
                DECAY,
                "top/my models/d.xml",
                DECAY,
                "top/runs/long.xml",
                longer,
                "top/manifest.xml",
                manifest("runs/long.xml"),
                "top/long.xml/out.csv",
                "t0,0,2,4\nS,10,3.67879,1.35335\n");
        Cli run = Cli.run("simulate", file);
        assertThat(run.ok()).startsWith("time,S\n0,10\n2,3.67879");
        assertThat(run.err())
                .contains("only 'long_out' is printed", "note: 'long_out' differs", "'first_out' has no stored");
        Cli.run("simulate", file, "--out", folder.resolve("out")).ok();
        assertThat(Files.readString(folder.resolve("out/first_out.csv"))).contains("\n2,3.67879");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,S\n0,10\n1,6.0653066\n2,4.1787944\n",
                "\ufeffA title\r\n\"S\";Time\r\n10;0\r\n6,0653066;1\r\n4,1787944;2\r\n\r\n",
                "t0,0,1,2\nS,10,6.0653066,4.1787944"
            })
    void theDistanceFromStoredResultsIsReported(String stored) {
        Cli run = Cli.run("simulate", archive(plain(), "expected/values.csv", stored), "--json");
        assertValue(run, "out/deviation/relative", 0.05);
        assertValue(run, "out/deviation/time", 2);
        assertThat(run.err())
                .startsWith("warning: 'out' differs from the stored results in expected/values.csv by at most 0.05");
    }

    @Test
    void resultsThatCannotBeComparedAreNamed() {
        assertThat(Cli.run("simulate", archive(plain(), "all.csv", "time,S\n" + "0,1\n".repeat(500_000)))
                        .err())
                .contains("all.csv was not compared: it has more than 1000000 cells");
        assertThat(Cli.run("simulate", archive(plain(), "out.csv", "time,S\n0,10\n2,3\n4,1\n", "reports.h5", ""))
                        .err())
                .contains("out.csv was not compared: it has the time 2 where the simulation has 1", "reports.h5");
        assertThat(Cli.run("simulate", archive(plain(), "out.csv", "time,S\n0,10\n1,\n2,3.6788\n"))
                        .err())
                .contains("warning", "stored as NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            KISAO:0000560           | KISAO:0000029                      | KISAO:0000029 is stochastic
            uniformTimeCourse       | steadyState                        | <steadyState>
            <task                   | <repeatedTask                      | <repeatedTask>
            language:sbml           | language:cellml.1_0                | cellml
            ./decay.xml             | urn:miriam:biomodels.db:BIOMD1     | URL or URN
            ./decay.xml             | https://models.invalid/decay.xml   | URL or URN
            ./decay.xml             | ../decay.xml                       | is not in the archive
            decay.xml'/>            | decay.xml'><listOfChanges><removeXML target='/*'/></listOfChanges></model> | <removeXML>
            [@id='S']               | [@id='Z']                          | matches 0 elements
            [@id='S']               | [last()]                           | does not follow the XPath
            target=                 | symbol='KISAO:0000837' target=     | KISAO:0000837
            target=                 | term='KISAO:0000834' target=       | KISAO:0000834
            outputEndTime="2"       | outputEndTime="2,5"                | is not a number
            <!-- by another tool --> | <!DOCTYPE sedML [<!ENTITY e SYSTEM 'decay.xml'>]> | DOCTYPE
            """)
    void whatCannotBeRunIsNamed(String text, String replacement, String reason) {
        Cli.write(folder, "decay.xml", DECAY);
        Cli.run("simulate", archive(plain().replace(text, replacement))).isRefusedWith("a.omex", "sim.xml", reason);
    }

    @Test
    void oneTaskThatIsNotRunDoesNotCostTheOthers() {
        Cli run = Cli.run(
                "simulate",
                archive(sed(
                        MODEL,
                        COURSE,
                        TASK + "<repeatedTask id='scan'/>",
                        generator("S", "t", S, "") + generator("scanned", "scan", S, ""),
                        report("out", "S", "scanned"))));
        assertThat(run.ok()).startsWith("time,S\n");
        assertThat(run.err()).contains("task 'scan' was not run", "'scanned' was left out");
    }

    @Test
    void submodelsAreFoundBesideTheModelAndNowhereElse() {
        String whole = """
                <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1" comp:required="true"
                      xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1">
                  <model id="whole"><comp:listOfSubmodels><comp:submodel comp:id="a" comp:modelRef="e"/></comp:listOfSubmodels></model>
                  <comp:listOfExternalModelDefinitions><comp:externalModelDefinition comp:id="e" comp:source="decay.xml"/>
                  </comp:listOfExternalModelDefinitions></sbml>""";
        String sed = sed(MODEL.replace("decay", "whole"), COURSE, TASK, "", "");
        assertValue(Cli.run("simulate", "--json", archive(sed, "whole.xml", whole)), "t/series/[a__S]/2", AFTER_TWO);
        String outside = Cli.write(folder, "decay.xml", DECAY).toString();
        Cli.run("simulate", archive(sed, "whole.xml", whole.replace("decay.xml", outside)))
                .isRefusedWith("outside");
    }

    @Test
    void nothingLandsOutsideTheChosenFolder() throws IOException {
        for (String name : List.of("../escaped.csv", "a/../../escaped.csv", "..\\escaped.csv")) {
            Cli.run("simulate", archive(plain(), name, "x"), "--out", folder.resolve("out"))
                    .isRefusedWith(name, "outside the archive");
        }
        Cli.run("simulate", archive(plain().replace("id='out'", "id='../escaped'")), "--out", folder.resolve("out"))
                .ok();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .containsExactlyInAnyOrder(folder.resolve("a.omex"), folder.resolve("out/_escaped.csv"));
        }
    }

    @Test
    void aFileIsAddedOnlyAtAFreeLocation() {
        ArchiveBuilder builder = ArchiveBuilder.of(Library.model("asm1"));
        for (String location : List.of("", "model.xml", "../a.csv", "./a.csv")) {
            assertThatThrownBy(() -> builder.add(location, "")).hasMessageContaining("not a free location");
        }
    }

    @Test
    void optionsThatAnArchiveWouldIgnoreAreRefused() {
        Cli.run("simulate", archive(plain()), "--profiles", folder).isRefusedWith("--profiles does not apply");
    }

    @Test
    void anArchiveThatIsCutShortIsRefused() throws IOException {
        Path file = folder.resolve("b.omex");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(archive(plain())), 500));
        Cli.run("simulate", file).isRefusedWith("b.omex", "Copy it again");
    }
}
