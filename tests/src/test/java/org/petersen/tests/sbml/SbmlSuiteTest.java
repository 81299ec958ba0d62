package org.petersen.tests.sbml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.InputException;
import org.petersen.internal.UserFiles;
import org.petersen.sbml.Sbml;
import org.petersen.sbml.SbmlLevel;
import org.petersen.tests.Outside;
import org.petersen.tests.sbml.SuiteCase.Outcome;
import org.petersen.tests.sbml.SuiteCase.Verdict;

/**
 * The time-course cases of the SBML Test Suite. By default it runs a fixed sample, each case at one of its levels.
 * {@code -Dsbml.cases=REGEX} picks cases by their numbers and runs them at every level and version, and
 * {@code -Dsbml.suite=FILE} names another archive of them.
 */
class SbmlSuiteTest {
    private static final Pattern ENTRY = Pattern.compile("(?:.*/)?semantic/(\\d+)/(\\w[\\w.-]*)");

    private static final Optional<Pattern> CHOSEN =
            Optional.ofNullable(System.getProperty("sbml.cases")).map(Pattern::compile);
    private static final int ONE_IN = 5;

    private static final Pattern ABSENT = Pattern.compile("the external model '([^']+)' is not there");
    private static final String FAST = "fast=\"true\"";

    /** What a refusal must name, and what the file must then hold. */
    private static final Map<String, String> UNSUPPORTED =
            new TreeMap<>(Map.of("delay function", "sbml/symbols/delay", "fast reaction", FAST));

    @Test
    void everyCasePassesOrIsRefusedByName(@TempDir Path folder) throws IOException {
        List<List<Outcome>> cases = unpack(folder).parallelStream()
                .map(SuiteCase::in)
                .filter(SuiteCase::isTimeCourse)
                .map(SbmlSuiteTest::run)
                .toList();
        System.out.println(report(cases));

        assertThat(cases).isNotEmpty().allSatisfy(files -> assertThat(files).isNotEmpty());
        List<String> failures = cases.stream()
                .flatMap(files -> files.stream().filter(SbmlSuiteTest::fails).limit(1))
                .map(Outcome::toString)
                .toList();
        assertThat(String.join("\n", failures)).isEmpty();
    }

    /** One file of the case must also pass after it has been written at another level. */
    private static List<Outcome> run(SuiteCase one) {
        int turn = Integer.parseInt(one.id()) / ONE_IN;
        List<Path> models = one.models();
        Path picked = models.get(turn % models.size());
        SbmlLevel level = SbmlLevel.values()[turn / 2 % SbmlLevel.values().length];
        return (CHOSEN.isPresent() ? models : List.of(picked))
                .stream()
                        .map(one::run)
                        .map(outcome -> outcome.file().equals(picked) && outcome.verdict() == Verdict.PASSED
                                ? rewritten(one, outcome, level)
                                : outcome)
                        .toList();
    }

    private static Outcome rewritten(SuiteCase one, Outcome original, SbmlLevel level) {
        Path file = one.folder().resolve(one.id() + "-written-" + level + ".xml");
        try {
            Sbml.write(Sbml.read(original.file()), file, level);
        } catch (InputException e) {
            assertThat(level).as(e.getMessage()).isNotEqualTo(SbmlLevel.L3V2);
            assertThat(e).message().containsAnyOf("cannot express", "exists only in");
            return original;
        }
        Outcome again = one.run(file);
        return again.verdict() == Verdict.PASSED ? original : again;
    }

    private static boolean isWanted(String id) {
        return CHOSEN.map(pattern -> pattern.matcher(id).matches()).orElse(Integer.parseInt(id) % ONE_IN == 0);
    }

    private static boolean fails(Outcome outcome) {
        return label(outcome).equals("FAILED");
    }

    private static String label(Outcome outcome) {
        if (outcome.verdict() == Verdict.PASSED) {
            return "passed";
        }
        Path file = outcome.file();
        if (outcome.verdict() == Verdict.WRONG) {
            return hasLostItsFastFlag(file) ? "faulty file (lacks fast=\"true\")" : "FAILED";
        }
        Matcher absent = ABSENT.matcher(outcome.detail());
        if (absent.find() && !Files.exists(file.resolveSibling(absent.group(1)))) {
            return "faulty file (names a missing one)";
        }
        return UNSUPPORTED.keySet().stream()
                .filter(name -> outcome.detail().contains(name) && holds(file, UNSUPPORTED.get(name)))
                .map(name -> "refused (" + name + ")")
                .findFirst()
                .orElse("FAILED");
    }

    /** The results are those of a fast reaction, which the case has at other levels but this file does not. */
    private static boolean hasLostItsFastFlag(Path file) {
        return !holds(file, FAST)
                && SuiteCase.in(file.getParent()).models().stream().anyMatch(other -> holds(other, FAST));
    }

    private static boolean holds(Path file, String text) {
        return new String(UserFiles.read(file), StandardCharsets.UTF_8).contains(text);
    }

    /** A case counts as passed only if all its files do. */
    private static String report(List<List<Outcome>> cases) {
        Map<String, Map<String, Integer>> counts = new TreeMap<>();
        for (List<Outcome> files : cases) {
            String worst = files.stream()
                    .map(SbmlSuiteTest::label)
                    .filter(label -> !label.equals("passed"))
                    .min(Comparator.naturalOrder())
                    .orElse("passed");
            counts.computeIfAbsent("cases", key -> new TreeMap<>()).merge(worst, 1, Integer::sum);
            for (Outcome outcome : files) {
                String level = outcome.file().getFileName().toString().replaceAll(".*-|\\.xml", "");
                Stream.of("files", level)
                        .forEach(row -> counts.computeIfAbsent(row, key -> new TreeMap<>())
                                .merge(label(outcome), 1, Integer::sum));
            }
        }
        StringBuilder text = new StringBuilder("SBML Test Suite");
        counts.forEach((row, own) -> text.append(String.format(
                Locale.ROOT,
                "%n  %-5s %5d  %s",
                row,
                own.values().stream().mapToInt(Integer::intValue).sum(),
                own)));
        return text.toString();
    }

    private static List<Path> unpack(Path folder) throws IOException {
        String other = System.getProperty("sbml.suite");
        Path archive = other == null ? Outside.shared("sbml-test-suite/semantic.tar.gz") : Path.of(other);
        Set<Path> cases = new TreeSet<>();
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive), 1 << 16))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Matcher name = ENTRY.matcher(entry.getName());
                if (entry.isFile() && name.matches() && isWanted(name.group(1))) {
                    Path own = Files.createDirectories(folder.resolve(name.group(1)));
                    Files.copy(tar, own.resolve(name.group(2)));
                    cases.add(own);
                }
            }
        }
        return List.copyOf(cases);
    }
}
