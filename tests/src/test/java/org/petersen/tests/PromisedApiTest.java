package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.petersen.library.Library;

/**
 * Holds the program to the lists in {@code promised}. Once released, a line stays for good. A new line is a new promise, and is
 * added on purpose: a failure shows it, and {@code tests/target/present} has the lists as they would now be.
 */
class PromisedApiTest {
    private static final Path LISTS = Outside.ROOT.resolve("tests/src/test/resources/org/petersen/tests/promised");
    private static final Set<String> OF_EVERY_CLASS = Set.of("equals", "hashCode", "toString", "values", "valueOf");
    private static final String ONE_DAY =
            " --set=protocol.runIn=0 --set=protocol.duration=1 --set=protocol.evaluateFrom=0";

    @Test
    void javaClasses() throws IOException {
        assertPromised(
                "java.txt",
                ArchitectureTest.SOURCE.stream()
                        .filter(type -> !ArchitectureTest.isInternal(type))
                        .filter(type -> !type.getPackageName().startsWith("org.petersen.cli"))
                        .map(JavaClass::reflect)
                        .filter(PromisedApiTest::isVisible)
                        .flatMap(PromisedApiTest::members));
    }

    @Test
    void commandsAndOptions() throws IOException {
        String help = Cli.run("--help").ok();
        assertPromised(
                "options.txt",
                all("(?m)^  ([a-z]+)  ", help.substring(help.indexOf("Commands:")))
                        .flatMap(command -> all(
                                        "(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)",
                                        Cli.run(command, "--help").ok())
                                .map(option -> command + " " + option)));
    }

    @Test
    void jsonKeysAndLibraryNames() throws IOException {
        Stream<String> keys = Stream.of(
                        "list",
                        "check asm1",
                        "diff asm1 asm1-tox",
                        "steady bsm2",
                        "simulate bsm1-closed-loop --constant" + ONE_DAY,
                        "simulate asm1 --duration=0.01 --steps=1")
                .flatMap(line -> keys(
                        line.replaceAll(" --.*", "") + " ",
                        Cli.run((Object[]) (line + " --json").split(" ")).json()));
        assertPromised("json.txt", Stream.concat(keys, Library.names().stream().map("item "::concat)));
    }

    /** The keys under these are a plant's own ids. */
    private static Stream<String> keys(String path, JsonNode node) {
        if (path.matches(".*/(streams|states|units|series|declared)")) {
            return Stream.of(path);
        }
        if (node.isArray()) {
            return Stream.concat(Stream.of(path), node.valueStream().flatMap(item -> keys(path + "/*", item)));
        }
        return node.isObject()
                ? node.propertyStream().flatMap(entry -> keys(path + "/" + entry.getKey(), entry.getValue()))
                : Stream.of(path).filter(key -> !key.endsWith("*"));
    }

    private static void assertPromised(String list, Stream<String> lines) throws IOException {
        SortedSet<String> present = lines.collect(Collectors.toCollection(TreeSet::new));
        Files.createDirectories(Outside.ROOT.resolve("tests/target/present"));
        Files.write(Outside.ROOT.resolve("tests/target/present").resolve(list), present);
        List<String> promised = Files.readAllLines(LISTS.resolve(list));
        assertThat(promised.stream().filter(line -> !present.contains(line)))
                .as("promised in " + list + ", but gone")
                .isEmpty();
        assertThat(present.stream().filter(line -> !promised.contains(line)))
                .as("new: make it internal, or promise it in " + list)
                .isEmpty();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> members(Class<?> type) {
        String name = type.getName().replace("org.petersen.", "");
        Stream<String> parents = Stream.of(type.getGenericInterfaces()).map(parent -> name + " is " + simple(parent));
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !(OF_EVERY_CLASS.contains(member.getName())
                        && (type.isEnum() || !member.getName().startsWith("value"))))
                .map(member ->
                        name + " " + (Modifier.isStatic(member.getModifiers()) ? "static " : "") + signature(member));
        return Stream.of(Stream.of(name), parents, members).flatMap(lines -> lines);
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + simple(field.getGenericType());
        }
        String parameters = Stream.of(((Executable) member).getGenericParameterTypes())
                .map(PromisedApiTest::simple)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? method.getName() + parameters + ": " + simple(method.getGenericReturnType())
                : "new" + parameters;
    }

    private static String simple(Type type) {
        return type.getTypeName().replaceAll("\\b([a-z]+\\.)+", "");
    }

    private static Stream<String> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
