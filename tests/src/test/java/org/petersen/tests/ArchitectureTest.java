package org.petersen.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.library.Library;
import org.petersen.model.Component;
import org.petersen.model.Model;

class ArchitectureTest {
    static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.petersen");

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "org.petersen." + name + "..").toArray(String[]::new);
    }

    @Test
    void modulesUseOnlyWhatTheyMay() {
        String[] core = {
            "org.petersen",
            "org.petersen.internal..",
            "org.petersen.math..",
            "org.petersen.model..",
            "org.petersen.check..",
            "org.petersen.derive..",
            "org.petersen.compare..",
            "org.petersen.plant..",
            "org.petersen.system..",
            "org.petersen.solve.."
        };
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy(core)
                .layer("sbml-io")
                .definedBy(packages("sbml"))
                .layer("exchange")
                .definedBy(packages("exchange"))
                .layer("html-doc")
                .definedBy(packages("html"))
                .layer("model-library")
                .definedBy(packages("library"))
                .layer("bsm")
                .definedBy(packages("bsm"))
                .layer("cli")
                .definedBy(packages("cli"))
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("sbml-io")
                .mayOnlyAccessLayers("core")
                .whereLayer("exchange")
                .mayOnlyAccessLayers("core")
                .whereLayer("html-doc")
                .mayOnlyAccessLayers("core", "sbml-io")
                .whereLayer("model-library")
                .mayOnlyAccessLayers("core", "sbml-io", "exchange")
                .whereLayer("bsm")
                .mayOnlyAccessLayers("core", "exchange", "model-library")
                .check(SOURCE);
    }

    /** A package and its {@code internal} ones count as one. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.petersen.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theSolverSeesOnlyEquationSystems() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("solve"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("model", "plant", "check"))
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({"org.sbml.., sbml", "net.sf.saxon.., html", "picocli.., cli", "org.objectweb.asm.., solve"})
    void aLibraryStaysInItsModule(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(home))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    /** JSBML's checkConsistency sends the model to an online validator. */
    @Test
    void nothingUsesTheNetwork() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a network call",
                        call -> Set.of("checkConsistency", "openConnection", "openStream")
                                .contains(call.getName())))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|InetAddress)")
                .check(SOURCE);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli"))
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(SOURCE);
    }

    @Test
    void theApiShowsNoInternalType() {
        List<String> leaks = SOURCE.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(method -> method.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(method -> method.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.petersen.*\\.internal.*");
    }

    @Test
    void noComponentOfALibraryModelIsNamedInJava() throws IOException {
        String ids = Library.names().stream()
                .map(Library::open)
                .flatMap(item -> item instanceof Model model ? model.components().stream() : Stream.empty())
                .map(Component::id)
                .collect(Collectors.joining("|"));
        Pattern named = Pattern.compile("\"(" + ids + ")\"");
        // The rest of bsm has the keys of the benchmark's criteria, which are spelled like components.
        Stream<String> modules = Stream.of("core", "sbml-io", "exchange", "html-doc", "model-library", "cli")
                .map(module -> module + "/src/main/java");
        for (String folder : Stream.concat(modules, Stream.of("bsm/src/main/java/org/petersen/bsm/influent"))
                .toList()) {
            try (Stream<Path> files = Files.walk(Outside.ROOT.resolve(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(named.matcher(Files.readString(file)).results().map(match -> match.group()))
                            .as(file.toString())
                            .isEmpty();
                }
            }
        }
    }
}
