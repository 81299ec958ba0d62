package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model whose entity names another file, given to each command in each way that it can arrive. */
class ExternalEntityTest {
    private static final String MARKER = "text-of-the-marker";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check @m.xml --html @out/page.html",
                "check @matrix.csv --like @m.xml",
                "diff asm1 @m.xml",
                "convert @m.xml @out/m.xml",
                "convert @m.xml @out/m.omex",
                "doc @m.xml --out @out",
                "translate @m.xml @matrix.csv",
                "derive @matrix.csv --from @m.xml --to asm1 --out @out/m.xml",
                "steady @m.xml",
                "simulate @m.xml --duration 1",
                "simulate @whole.xml --duration 1",
                "steady @plant.json",
                "check @a.omex",
                "simulate @a.omex"
            })
    void itIsRefusedAndTheFileIsInNoOutput(String command) {
        String model = "<!DOCTYPE sbml [<!ENTITY e SYSTEM '"
                + Cli.write(folder, "marker.txt", MARKER).toUri() + "'>]>"
                + "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model id='m'>"
                + "<notes><p xmlns='http://www.w3.org/1999/xhtml'>&e;</p></notes></model></sbml>";
        Cli.write(folder, "m.xml", model);
        Cli.write(folder, "matrix.csv", "process,S_S,X_BH,rate\ngrowth,-1,1,S_S\n");
        Cli.write(folder, "plant.json", """
                {"format": 1, "extends": "bsm1", "models": {"asm1": {"source": "m.xml"}}}""");
        Cli.write(folder, "whole.xml", """
                <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1" c:required="true"
                      xmlns:c="http://www.sbml.org/sbml/level3/version1/comp/version1">
                  <model><c:listOfSubmodels><c:submodel c:id="a" c:modelRef="e"/></c:listOfSubmodels></model>
                  <c:listOfExternalModelDefinitions><c:externalModelDefinition c:id="e" c:source="m.xml"/>
                  </c:listOfExternalModelDefinitions></sbml>""");
        Archives.zip(
                folder.resolve("a.omex"),
                "manifest.xml",
                Archives.manifest("sim.xml"),
                "sim.xml",
                Archives.plain(),
                "decay.xml",
                model);

        Cli run = Cli.run(Stream.of(command.split(" ", -1))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
        run.isRefusedWith("DOCTYPE");
        assertThat(run.out() + run.err()).doesNotContain(MARKER);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
