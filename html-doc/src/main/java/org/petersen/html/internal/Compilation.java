package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.petersen.internal.Background;

/** The stylesheet of one kind of page, compiled once on a thread of its own. */
final class Compilation {
    private Compilation() {}

    /** The supplier waits for it. */
    static Supplier<XsltExecutable> start(String kind, Overrides overrides) {
        return Background.start(() -> compile(kind, overrides));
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
