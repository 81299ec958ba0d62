package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.InputException;
import org.petersen.model.About;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads and writes the library's files and other tools' files, with libSBML and the JDK's XML as the judges. */
class SbmlFilesTest {
    private static final Path LIBRARY = Outside.ROOT.resolve("model-library/src/main/resources/org/petersen/library");
    private static final Path FINDINGS =
            Outside.ROOT.resolve("tests/src/test/resources/org/petersen/tests/libsbml_findings.py");

    @TempDir
    Path folder;

    private static List<Path> xmlFiles(Path in) throws IOException {
        try (Stream<Path> files = Files.list(in)) {
            return files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> library() throws IOException {
        return xmlFiles(LIBRARY);
    }

    private static Item read(String xml) {
        return Sbml.read(xml.getBytes(StandardCharsets.UTF_8), "written");
    }

    /** The item as if it had not come from SBML. */
    private static Item detached(Item item) {
        About a = item.about();
        About about = new About(a.id(), a.name(), a.description(), a.version(), a.citations(), a.reservations(), "");
        return item instanceof Interface i
                ? new Interface(
                        about,
                        i.origin(),
                        i.destination(),
                        i.parameters(),
                        i.assignments(),
                        i.inputs(),
                        i.outputs(),
                        i.conserves(),
                        i.warnings())
                : ((Model) item).toBuilder().about(about).build();
    }

    private static Object content(Item item) {
        return item instanceof Model m
                ? List.of(detached(m).about(), m.quantities(), m.properties(), m.processes(), m.fractions())
                : detached(item);
    }

    private static Document dom(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private List<String> findings(String checks) throws IOException {
        List<String> lines = Outside.python("libsbml", FINDINGS.toString(), folder.toString(), checks)
                .lines()
                .toList();
        assertThat(lines).filteredOn(line -> line.endsWith(" read")).hasSameSizeAs(xmlFiles(folder));
        return lines.stream().filter(line -> !line.endsWith(" read")).toList();
    }

    @ParameterizedTest
    @MethodSource("library")
    void aLibraryFileKeepsItsContentAndFitsTheSchema(Path file) throws Exception {
        Item item = Sbml.read(file);
        assertThat(item.about().warnings()).isEmpty();
        Validator schema = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(Sbml.class.getResource("petersen-annotations-1.xsd"))
                .newValidator();
        for (String xml : List.of(Files.readString(file), Sbml.toXml(item), Sbml.toXml(detached(item)))) {
            assertThat(content(read(xml))).isEqualTo(content(item));
            NodeList ours = dom(xml).getElementsByTagNameNS("urn:petersen:sbml:1", "*");
            assertThat(ours.getLength()).isPositive();
            for (int i = 0; i < ours.getLength(); i++) {
                if (ours.item(i).getParentNode().getLocalName().equals("annotation")) {
                    schema.validate(new DOMSource(ours.item(i)));
                }
            }
        }
    }

    @Test
    void libSbmlAcceptsTheLibraryAtEveryLevel() throws IOException {
        for (Path file : library()) {
            Item item = Sbml.read(file);
            Files.copy(file, folder.resolve("source-" + file.getFileName()));
            Sbml.write(detached(item), folder.resolve("detached-" + file.getFileName()));
            for (SbmlLevel level : SbmlLevel.values()) {
                Sbml.write(item, folder.resolve(level + "-" + file.getFileName()), level);
            }
        }
        // The manual explains these: the warnings about units, and one for each constant that asm1-tox leaves to its
        // user.
        Map<Boolean, List<String>> found = findings("units").stream()
                .collect(Collectors.partitioningBy(line -> line.matches("\\S+-asm1-tox.xml warning 80702 .*")));
        assertThat(found.get(false))
                .allMatch(line -> line.matches("(L2V4|detached)-\\S+ warning (105\\d\\d|99505) .*"));
        assertThat(found.get(true)).hasSize(6 * (2 + SbmlLevel.values().length));
    }

    @Test
    void otherToolsFilesAreWrittenValidlyWithAllTheirAnnotations() throws Exception {
        List<String> refused = new ArrayList<>();
        for (Path file : xmlFiles(Outside.shared("third-party-models/sbml"))) {
            for (SbmlLevel level : SbmlLevel.values()) {
                try {
                    Path written = folder.resolve(level + "-" + file.getFileName());
                    Sbml.write(Sbml.read(file), written, level);
                    String xml = Files.readString(written);
                    assertThat(Sbml.toXml(read(xml), level))
                            .as(written.toString())
                            .isEqualTo(xml);
                    assertThat(foreign(xml)).as(written.toString()).isEqualTo(foreign(Files.readString(file)));
                } catch (InputException e) {
                    refused.add(e.getMessage());
                }
            }
        }
        assertThat(refused).hasSize(SbmlLevel.values().length).allMatch(message -> message.contains("'qual'"));
        assertThat(findings("no-units")).noneMatch(line -> line.contains(" error "));
    }

    @Test
    void otherToolsNetworksRunTheSameAsMatrices() throws IOException {
        int matrices = 0;
        for (Path file : xmlFiles(Outside.shared("third-party-models/sbml"))) {
            if (Files.readString(file).matches("(?s).*(qual:required|symbols/delay).*")) {
                continue;
            }
            Model model = (Model) Sbml.read(file);
            List<String> columns = model.components().stream()
                    .map(component -> "[" + component.id() + "]")
                    .toList();
            if (model.omissions().stream().allMatch(omission -> omission.contains("unit of time"))) {
                matrices++;
                String xml = Sbml.toXml(detached(model));
                TimeSeries expected = run(SbmlSystem.read(file), columns);
                TimeSeries found = run(SbmlSystem.read(xml.getBytes(StandardCharsets.UTF_8), "written"), columns);
                columns.forEach(column -> assertThat(found.value(column, 1))
                        .as(file + " " + column)
                        .isCloseTo(
                                expected.value(column, 1), within(1e-10 + 1e-5 * Math.abs(expected.value(column, 1)))));
            }
        }
        assertThat(matrices).isPositive();
    }

    private static TimeSeries run(SbmlSystem sbml, List<String> columns) {
        return Runs.timeCourse(sbml.system(), sbml.select(columns), 0, 1, 1, Tolerances.PRECISE)
                .series();
    }

    /** Every element that is not SBML core, MathML or ours, with its text. */
    private static List<String> foreign(String xml) throws Exception {
        NodeList all = dom(xml).getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(node -> !node.getNamespaceURI()
                        .matches(".*/sbml/level\\d(/version\\d(/core)?)?|.*/MathML|urn:petersen.*"))
                .map(node -> node.getNamespaceURI() + " " + node.getLocalName() + " " + node.getTextContent())
                .sorted()
                .toList();
    }
}
