package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;

/** The stylesheet of one kind of page, compiled once by whichever thread comes first. */
final class Compilation {
    private final FutureTask<XsltExecutable> task;

    Compilation(String kind, Overrides overrides) {
        task = new FutureTask<>(() -> compile(kind, overrides));
    }

    void start() {
        Thread thread = new Thread(task, "stylesheets");
        thread.setDaemon(true);
        thread.start();
    }

    XsltExecutable get() {
        task.run();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static XsltExecutable compile(String kind, Overrides overrides) {
        XsltCompiler compiler = Saxon.PROCESSOR.newXsltCompiler();
        compiler.setResourceResolver(request -> overrides.resolve(request.uri));
        List<XmlProcessingError> errors = new ArrayList<>();
        compiler.setErrorList(errors);
        try {
            return compiler.compile(overrides.entry(kind));
        } catch (SaxonApiException e) {
            throw errors.stream()
                    .filter(error -> !error.isWarning() && error.getLocation() != null)
                    .findFirst()
                    .map(error -> overrides.failure(
                            error.getLocation().getSystemId(),
                            error.getLocation().getLineNumber(),
                            new SaxonApiException(error.getMessage())))
                    .orElseGet(() -> overrides.failure(e.getSystemId(), e.getLineNumber(), e));
        }
    }
}
