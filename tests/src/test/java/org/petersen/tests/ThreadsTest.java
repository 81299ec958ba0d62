package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.bsm.Benchmark;
import org.petersen.check.Checks;
import org.petersen.compare.Diff;
import org.petersen.exchange.MatrixFile;
import org.petersen.exchange.SourceCode;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Page;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.sbml.Sbml;

/** Sixteen threads make the first calls of a fresh JVM at one moment, and get what one thread gets. */
class ThreadsTest {
    private static final int THREADS = 16;

    /** Each gets a folder of its own. */
    private static final List<Job> JOBS = List.of(
            folder -> Sbml.toXml(Sbml.read(Path.of("asm1.xml"))),
            folder -> Checks.run(Library.model("asm1").with("Y_H", 0.6))
                    .findings()
                    .toString(),
            folder -> Diff.of(Library.model("asm1"), Library.model("asm1").with("Y_H", 0.6))
                    .toString(),
            folder -> "" + Benchmark.of(Library.plant("bsm1")).steady().criterion("EQI"),
            folder -> {
                MatrixFile.write(Library.model("asm1"), folder.resolve("m.xlsx"));
                return Sbml.toXml(MatrixFile.read(folder.resolve("m.xlsx")));
            },
            folder -> {
                Model model = Library.model("asm1");
                HtmlDoc.write(List.of(new Page(model, Checks.run(model))), folder);
                return Files.readString(folder.resolve("asm1.html"));
            },
            folder -> {
                SourceCode.of(Library.conversion("asm1-adm1")).write(folder.resolve("m.c"));
                return Files.readString(folder.resolve("m.c"));
            },
            folder -> Expr.parse("mu*S/(K + S)*exp(-T)").derivative("S").toString());

    @TempDir
    Path home;

    private interface Job {
        String run(Path folder) throws IOException;
    }

    private void race(int jobsEach, int shift) {
        Cli.write(home, "asm1.xml", Cli.libraryText("asm1.xml"));
        Cli run = Child.run(
                new ProcessBuilder(Child.command(ThreadsTest.class, jobsEach, shift)).directory(home.toFile()));
        assertThat(run.ok()).isEqualTo(THREADS * jobsEach + " of " + THREADS * jobsEach + " agree");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void eachKindOfCallMayComeFirst() {
        race(1, 1);
    }

    @Tag("long")
    @RepeatedTest(2)
    void allThreadsMakeEveryCallInStep() {
        race(JOBS.size(), 0);
    }

    /** Takes the number of jobs for each thread, and by how many jobs one thread is ahead of the next. */
    public static void main(String[] arguments) throws Exception {
        int jobsEach = Integer.parseInt(arguments[0]);
        int shift = Integer.parseInt(arguments[1]);
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<String>> calls = new ArrayList<>();
        List<Integer> kinds = new ArrayList<>();
        for (int call = 0; call < THREADS * jobsEach; call++) {
            int kind = (call / THREADS + shift * call) % JOBS.size();
            Path folder = Path.of("call" + call);
            kinds.add(kind);
            calls.add(() -> {
                start.await();
                return JOBS.get(kind).run(folder);
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        List<Future<String>> results = pool.invokeAll(calls);
        pool.shutdown();
        List<String> alone = new ArrayList<>();
        for (Job job : JOBS) {
            alone.add(job.run(Path.of("alone")));
        }
        int agreeing = 0;
        for (int call = 0; call < calls.size(); call++) {
            agreeing += results.get(call).get().equals(alone.get(kinds.get(call))) ? 1 : 0;
        }
        System.out.print(agreeing + " of " + calls.size() + " agree");
    }
}
